import { runNode } from './run-node';
import { row, runPad, type Load } from './run-pad';
import plateCe from '@nodes/joints/baseplate/baseplate.ce.node';
import plateEae from '@nodes/joints/baseplate/baseplate.eae.node';

export const PLATES = { eae: plateEae, ce: plateCe };
export const PLATE_CODES = ['eae', 'ce'] as const;

type Given = Record<string, unknown>;

const FOOTING = { a: 3, b: 2.4, h: 0.9 };

/** Six Ø25 bars, in two rows 250 mm from the axis. */
export const PLATE = {
  a: 600,
  b: 450,
  t: 30,
  columnName: 'HEB 240',
  anchorsPerRow: 3,
  anchorDiameter: 25,
  edge: 50,
};

export async function runPlate(code: keyof typeof PLATES, load: Load, given: Given = {}, pad: Given = {}) {
  const { footing } = (await runPad('ce', [row('ultimate', load)], { ...FOOTING, ...pad })).outputs;
  const run = await runNode(PLATES[code], { footing, ...PLATE, ...given });
  return { ...run, check: run.outputs.check };
}
