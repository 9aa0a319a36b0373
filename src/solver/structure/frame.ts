import { Problem, t } from '@/text';
import type { Bar } from '../member/bar';
import type { Model } from '../model';
import { barsOf } from './bars';
import { freedomsOf, type Freedoms } from './freedoms';
import { indexById } from './names';
import { restraintsOf, type Restraints } from './supports';

/** A model's joints, members and supports, checked and numbered. */
export interface Frame {
  model: Model;
  jointIndex: ReadonlyMap<string, number>;
  memberIndex: ReadonlyMap<string, number>;
  bars: Bar[];
  restraints: Restraints;
  freedoms: Freedoms;
}

export function frameOf(model: Model): Frame {
  if (model.members.length === 0) {
    throw new Problem(
      t('The model has no members. Add at least one.', 'El modelo no tiene barras. Añada al menos una.'),
    );
  }
  const jointIndex = indexById(model.joints, 'joint');
  const memberIndex = indexById(model.members, 'member');
  const bars = barsOf(model, jointIndex);
  const restraints = restraintsOf(model, jointIndex);
  const freedoms = freedomsOf(model, jointIndex, bars, restraints);
  return { model, jointIndex, memberIndex, bars, restraints, freedoms };
}
