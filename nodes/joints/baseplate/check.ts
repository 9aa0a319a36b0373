import { type CheckItem, demandItem, ratioItem, type RunContext, type Trace, uncheckedItem } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q, quantity } from '@/units';
import type { Reaction } from '@nodes/foundations/reactions';
import type { Section } from '@nodes/steel/section';
import { describeDesign } from './describe';
import type { Design } from './design';
import { type Fit, fitsOf } from './detailing';
import { DERIVED, type Support } from './loads';
import { baseOf } from './model/base';
import { blowOutIsOpen } from './model/hold';
import { isCovered } from './model/layout';
import { frictionResistance } from './rules/shear';
import { type Governing, governingCases, stateOf } from './search';
import { describeLoading, traceEquilibrium } from './working';

/** A design and what it must carry. */
export interface Job {
  design: Design;
  supports: Support[];
  inadmissible?: Text;
}

type Reporter = Pick<RunContext, 'trace' | 'warn' | 'inform'>;

export const NEVER_COVERED = t(
  'Not covered: torsion, fatigue, prying on the anchorage, pry-out and splitting of the concrete, the column’s own walls at the stiffeners, and the stiffness of the joint.',
  'No se comprueban: torsión, fatiga, efecto palanca sobre el anclaje, desconchamiento y hendimiento del hormigón, las chapas del pilar junto a los cartabones ni la rigidez de la unión.',
);

const ASSUMED = t(
  'The grout has at least 0.2 times the strength of the concrete. Holes have normal clearance, or washers welded over them. Every combination takes the partial factors of a persistent situation.',
  'El mortero tiene al menos 0,2 veces la resistencia del hormigón. Los agujeros tienen holgura normal, o arandelas soldadas. Todas las combinaciones usan los coeficientes de la situación persistente.',
);

export const columnsOf = (supports: Support[]): Section[] => [
  ...new Set(supports.map(({ column }) => column)),
];

export function coveredSupports({ design, supports }: Job): Support[] {
  return supports.filter(({ column }) => isCovered(column, design.stiffeners));
}

export function checkBasePlate(job: Job, reporter: Reporter): CheckItem[] {
  const { design } = job;
  const { trace } = reporter;
  const supports = coveredSupports(job);
  const columns = columnsOf(supports);
  if (trace) traceDesign(trace, job, columns);
  if (supports.some(({ derived }) => derived)) reporter.warn(DERIVED);

  const cases = governingCases(design, supports);
  const balanced = new Set<Reaction>();
  const loaded = cases.map((governing) => settle(governing, balanced, trace));
  if (design.anchorsTakeShear) reportFriction(design, cases, reporter);
  const detailing = columns.length > 0 ? fitsOf(design, columns).map((fit) => settleFit(fit, trace)) : [];

  const unchecked = uncheckedItems(job, cases);
  for (const { id, label, reason } of unchecked) {
    trace?.({ heading: label, item: id });
    if (reason) trace?.({ remark: reason });
  }
  return [...loaded, ...detailing, ...unchecked];
}

function traceDesign(trace: Trace, { design, supports }: Job, columns: Section[]): void {
  trace({ heading: t('Plate and anchors', 'Placa y pernos') });
  trace({ remark: describeDesign(design) });
  trace({ remark: ASSUMED, clause: design.code.clauses.general });
  trace({ remark: NEVER_COVERED });
  if (supports.some(({ derived }) => derived)) trace({ remark: DERIVED });
  for (const column of columns) {
    trace({ heading: t(`Bearing area under ${column.name}`, `Área portante bajo ${column.name}`) });
    baseOf(design, column, trace);
  }
}

/** Makes the item. A combination's equilibrium is written only under the first item that it governs. */
function settle(governing: Governing, balanced: Set<Reaction>, trace?: Trace): CheckItem {
  const { rule, support, reaction } = governing;
  const state = stateOf(governing);
  const facts = { ...rule.facts, combination: reaction.combination, place: support.label };
  trace?.({ heading: facts.label, item: facts.id });
  trace?.({ remark: describeLoading(governing) });
  if (trace && !balanced.has(reaction)) traceEquilibrium(trace, governing, state);
  balanced.add(reaction);

  const demand = rule.demand(state, trace);
  if (!rule.resistance) return ratioItem(facts, demand);

  const { of, unit, symbols } = rule.resistance;
  const resistance = of(state, trace);
  trace?.({
    symbol: 'eta',
    label: t('Utilisation', 'Aprovechamiento'),
    ...(resistance > 0 && {
      formula: `${symbols[0]} / ${symbols[1]}`,
      values: { [symbols[0]]: quantity(demand, unit), [symbols[1]]: quantity(resistance, unit) },
    }),
    result: q.ratio(governing.utilisation),
    limit: q.ratio(1),
    clause: facts.clause,
  });
  return demandItem(facts, demand, resistance, unit);
}

function settleFit({ needed, given, ...facts }: Fit, trace?: Trace): CheckItem {
  trace?.({ heading: facts.label, item: facts.id });
  trace?.({
    symbol: 'l',
    label: t('Needed, against what there is', 'Necesario, frente a lo disponible'),
    result: q.mm(needed),
    limit: q.mm(given),
    clause: facts.clause,
  });
  return demandItem({ ...facts, detailing: true }, needed, given, 'mm');
}

function reportFriction(design: Design, cases: Governing[], { inform }: Reporter): void {
  const onAnchors = cases.find(({ rule }) => rule.facts.id === 'concrete-edge');
  if (!onAnchors) return;
  const { N, V } = stateOf(onAnchors);
  const [shear, friction] = [q.force(V), q.force(frictionResistance(design, N))];
  inform(
    t(
      en`A shear of ${shear} exceeds the friction, ${friction}. The anchors take the rest, so their holes must be close-fitting or have welded washers.`,
      es`Un cortante de ${shear} supera el rozamiento, ${friction}. Los pernos toman el resto: sus agujeros deben ser ajustados o llevar arandelas soldadas.`,
    ),
  );
}

function uncheckedItems({ design, supports, inadmissible }: Job, cases: Governing[]): CheckItem[] {
  const items: CheckItem[] = [];
  const add = (id: string, label: Text, reason: Text) =>
    items.push(uncheckedItem({ id, label, clause: design.code.clauses.general }, reason));

  if (inadmissible) add('analysis', t('Validity of the analysis', 'Validez del análisis'), inadmissible);

  const idle = supports.find(({ reactions }) => reactions.length === 0);
  if (idle || supports.length === 0) {
    const name = idle?.label ?? t('The footing', 'La zapata');
    add(
      'combinations',
      t('Ultimate combinations', 'Combinaciones últimas'),
      t(
        en`${name} has no ultimate or characteristic combination. Give its load cases, or rows of kind "ultimate".`,
        es`${name} no tiene combinaciones últimas ni características. Introduzca sus hipótesis, o filas de tipo «ultimate».`,
      ),
    );
  }

  const odd = supports.find(({ column }) => !isCovered(column, design.stiffeners));
  if (odd) {
    add(
      'column-shape',
      t('Shape of the column', 'Forma del pilar'),
      t(
        `${odd.column.name} is not covered. Use an I section, a box, or a round tube without stiffeners.`,
        `${odd.column.name} no está contemplado. Use un perfil en I, un cajón, o un tubo circular sin cartabones.`,
      ),
    );
  }

  const pulls = cases.some(({ rule }) => rule.facts.id === 'bond');
  if (pulls && blowOutIsOpen(design)) {
    add(
      'blow-out',
      t('Side blow-out at the washer plates', 'Desconchado lateral en las placas arandela'),
      t(
        'The washer plates are no farther from a face of the concrete than half their depth. Widen the concrete, or use hooked anchors.',
        'Las placas arandela distan de una cara del hormigón la mitad de su profundidad o menos. Ensanche el hormigón, o use pernos con patilla.',
      ),
    );
  }
  return items;
}
