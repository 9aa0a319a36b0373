import { DEPTHS } from '@/graph/schema';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { type Language, Problem } from '@/text';
import type { ExportOptions } from './export';
import type { ReportOptions } from './report';
import type { RunOptions } from './run';
import type { AnalysisKind } from './solve';
import { EXIT, type ExitStatus, type Terminal, type Voice } from './terminal';

export interface Surroundings {
  terminal: Terminal;
  /** The folder of the built page. */
  page: string;
  /** A person is watching, so a browser may be opened for them. */
  interactive: boolean;
}

/** The browser keeps saved graphs by port, so the default never moves. */
const DEFAULT_PORT = 7420;
const GRAPH = 'a graph file, or the name of a bundled example';
const ANALYSES: AnalysisKind[] = ['linear', 'second-order', 'buckling', 'modal'];

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

const setOption = () =>
  new Option('--set <node.input=value>', 'change an input; may be repeated').argParser(
    (assignment, earlier: string[] = []) => [...earlier, assignment],
  );

/** Runs one command line, and returns its exit status. Each command's code is loaded when it is called. */
export async function main(
  args: string[],
  { terminal, page, interactive }: Surroundings,
): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.passes;
  const program = new Command('nudo');
  const voice = (): Voice => ({ terminal, language: program.opts<{ lang?: Language }>().lang ?? 'en' });

  program
    .description(
      'Structural calculation to the Spanish codes. With no command, serves the workbench on localhost.',
    )
    .version(__NUDO_VERSION__)
    .option('--port <number>', 'the port to serve on', readPort, DEFAULT_PORT)
    .option('--no-open', 'do not open a browser')
    .addOption(new Option('--lang <language>', 'the language of the output').choices(['es', 'en']))
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.error })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Run "nudo --help" to see the commands and their options.')
    .exitOverride()
    .allowExcessArguments()
    .action(async ({ port, open }: { port: number; open: boolean }) => {
      if (program.args.length > 0) program.error(`error: there is no command "${program.args[0]}".`);
      status = await (await import('./serve')).serve({ port, page, open: open && interactive }, voice());
    });
  const command = (name: string, description: string) =>
    program.command(name).description(description).allowExcessArguments(false);

  command('run', 'calculate a graph and print its checks')
    .argument('<graph>', GRAPH)
    .addOption(setOption())
    .option('--json', 'print every result as JSON')
    .action(async (graph: string, options: RunOptions) => {
      status = await (await import('./run')).run(graph, options, voice());
    });

  command('nodes', 'list the node types')
    .option('--json', 'print them as JSON, with their ports')
    .action(async (options: { json?: boolean }) => {
      status = await (await import('./list-nodes')).listNodes(options, voice());
    });

  command('solve', 'analyse a frame model and print the results as JSON')
    .argument('<model>', 'a model file')
    .addOption(new Option('--analysis <kind>', 'the analysis').choices(ANALYSES).default('linear'))
    .action(async (model: string, { analysis }: { analysis: AnalysisKind }) => {
      status = await (await import('./solve')).solve(model, analysis, voice());
    });

  command('report', 'write the calculation annex')
    .argument('<graph>', GRAPH)
    .requiredOption('-o, --output <file>', 'a .pdf, .docx or .html file')
    .addOption(
      new Option('--depth <depth>', 'how much to show, in place of the graph’s choice').choices(DEPTHS),
    )
    .addOption(setOption())
    .action(async (graph: string, options: ReportOptions) => {
      const language = program.opts<{ lang?: Language }>().lang ?? 'es';
      status = await (await import('./report')).report(graph, options, language, voice());
    });

  command('export', "write a node's drawing or table, by the file's extension")
    .argument('<graph>', GRAPH)
    .requiredOption('--node <id>', 'the node')
    .requiredOption('-o, --output <file>', 'a .svg, .png, .dxf, .csv or .xlsx file')
    .option('--view <id>', 'one picture or table of the node')
    .option('--choice <value>', 'a variant of that view, such as a combination')
    .addOption(setOption())
    .action(async (graph: string, options: ExportOptions) => {
      status = await (await import('./export')).exportNode(graph, options, voice());
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (thrown) {
    return refuse(thrown, voice());
  }
}

function refuse(thrown: unknown, { terminal, language }: Voice): ExitStatus {
  // Commander has already said its piece, which may be the help that was asked for.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.passes : EXIT.refused;
  const unexpected = `Nudo failed (${String(thrown)}). Please report it, with the file and the command.`;
  terminal.error(`${thrown instanceof Problem ? thrown.text[language] : unexpected}\n`);
  return EXIT.refused;
}
