import { type Check, type CheckItem, VERDICT_WORDS } from '@/engine';
import { type Cell, checkIn, shortValue } from '@/engine/evaluation';
import { type Language, t, translate } from '@/text';
import { formatQuantity, formatUtilisation, print, quantity } from '@/units';
import { calculateGraph, type Calculation, conclude, placed } from './calculation';
import { toJson } from './json';
import { aligned, type ExitStatus, type Voice } from './terminal';

export interface RunOptions {
  set?: string[];
  json?: boolean;
}

export async function run(name: string, { set, json }: RunOptions, voice: Voice): Promise<ExitStatus> {
  const calculation = await calculateGraph(name, set);
  const write = json ? resultsAsJson : resultsAsText;
  voice.terminal.out(write(calculation, voice.language));
  return conclude(calculation, voice);
}

function resultsAsJson({ cells }: Calculation, language: Language): string {
  const entryOf = (cell: Cell) => ({
    status: cell.result?.status,
    outputs: outputsOf(cell),
    messages: cell.result?.messages.map((message) => ({
      level: message.level,
      text: placed(cell.id, message, language),
      input: message.input,
    })),
  });
  return toJson({ nodes: Object.fromEntries(cells.map((cell) => [cell.id, entryOf(cell)])) }, language);
}

function outputsOf({ ports, result }: Cell): Record<string, unknown> {
  const entries = Object.entries(result?.outputs ?? {}).map(([port, value]) => {
    const spec = ports?.outputs[port];
    return [port, spec?.kind === 'object' && spec.type.toJson ? spec.type.toJson(value) : value];
  });
  return Object.fromEntries(entries);
}

function resultsAsText({ graph, cells }: Calculation, language: Language): string {
  const others = cells.filter((cell) => !checkIn(cell));
  const checks = cells.flatMap((cell) => checkIn(cell) ?? []);
  const warnings = cells.flatMap(({ id, result }) =>
    (result?.messages ?? [])
      .filter(({ level }) => level === 'warning')
      .map((each) => placed(id, each, language)),
  );

  const parts = [
    graph.title && `${translate(graph.title, language)}\n`,
    aligned(others.map((cell) => [cell.id, headline(cell, language)])),
    ...cells.map((cell) => checkAsText(cell, language)),
    warnings.map((warning) => `! ${warning}\n`).join(''),
    tally(checks, cells, language),
  ];
  return parts.filter(Boolean).join('\n');
}

function headline(cell: Cell, language: Language): string {
  if (cell.result?.status === 'error') return 'error';
  if (cell.result?.status === 'blocked') return cell.result.messages.at(-1)?.text[language] ?? '';
  const ports = Object.keys(cell.result?.outputs ?? {});
  return ports.map((port) => `${port}: ${print(shortValue(cell, port), language)}`).join('   ');
}

function checkAsText(cell: Cell, language: Language): string {
  const check = checkIn(cell);
  if (!check || !cell.ports) return '';
  const title = translate(cell.content.label ?? cell.ports.definition.title, language);
  const verdict = VERDICT_WORDS[check.verdict][language].toUpperCase();
  const heading = `${cell.id} · ${title}: ${verdict}, ${formatUtilisation(check.utilisation, language, 3)}\n`;
  const rows = check.items.map((item) => itemRow(item, language));
  return heading + aligned(rows, '  ');
}

function itemRow(item: CheckItem, language: Language): string[] {
  const {
    id,
    verdict,
    utilisation,
    demand,
    resistance,
    unit = '',
    clause,
    combination,
    reason,
    waiver,
  } = item;
  const figures = [demand, resistance].flatMap((value) =>
    value === undefined ? [] : formatQuantity(quantity(value, unit), language),
  );
  return [
    id,
    VERDICT_WORDS[verdict][language],
    utilisation === undefined ? '' : formatUtilisation(utilisation, language, 3),
    figures.join(' / '),
    translate(clause, language),
    waiver ?? reason?.[language] ?? combination ?? '',
  ];
}

function tally(checks: Check[], cells: Cell[], language: Language): string {
  const [pass, fail, incomplete] = ['pass', 'fail', 'incomplete'].map(
    (wanted) => checks.filter(({ verdict }) => verdict === wanted).length,
  );
  const uncalculated = cells.filter(({ result }) => result?.status !== 'ok').length;
  const counts = t(
    `Checks: ${pass} pass, ${fail} fail, ${incomplete} incomplete.`,
    `Comprobaciones: ${pass} cumplen, ${fail} no cumplen, ${incomplete} incompletas.`,
  );
  const missing = t(` Nodes not calculated: ${uncalculated}.`, ` Nodos sin calcular: ${uncalculated}.`);
  return `${counts[language]}${uncalculated > 0 ? missing[language] : ''}\n`;
}
