import type { Model } from '../model';
import { Cholesky } from '../sparse/cholesky';
import { analysePattern } from '../sparse/pattern';
import { frameOf, type Frame } from './frame';
import { blockGraph } from './freedoms';
import { refuseLooseParts } from './mechanism';
import { factoriseSoundly } from './soundness';

/** A frame with its factorised stiffness. Not plain data: keep its `bars` and its solutions instead. */
export interface Structure extends Frame {
  factor: Cholesky;
}

/** Checks a model and factorises its stiffness, with every tension-only member taut. Its loads are not read. */
export function prepare(model: Model): Structure {
  const frame = frameOf(model);
  refuseLooseParts(frame);
  const factor = new Cholesky(
    analysePattern(blockGraph(frame.freedoms, frame.bars), frame.freedoms.blockStart),
  );
  factoriseSoundly(frame, factor);
  return { ...frame, factor };
}
