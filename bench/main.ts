import { benchAnnex } from './annex';
import { benchEdit } from './edit';
import { benchEngine } from './engine';
import { benchPage } from './page';
import { benchSolver } from './solver';
import { benchSteel } from './steel';

const BENCHMARKS: Record<string, () => Promise<void>> = {
  engine: benchEngine,
  edit: benchEdit,
  solver: benchSolver,
  steel: benchSteel,
  page: benchPage,
  annex: benchAnnex,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
  console.log(`\n${name}`);
  await BENCHMARKS[name]();
}
