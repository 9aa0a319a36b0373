import { joinLabels, t, type Text } from '@/text';
import { DOFS } from '../model';
import { indexOfLargest, scale } from '../numeric/vector';
import { Mechanism } from '../refusals';
import { components, graphOf } from '../sparse/graph';
import type { Frame } from './frame';
import { listOf } from './names';
import { isRestrained } from './supports';

/** A joint that moves less than this share of the largest motion is not named. */
const NOTICEABLE = 0.01;

const HOW_TO_HOLD = t(
  'Add a support or a brace, or remove a release.',
  'Añada un apoyo o un arriostramiento, o quite una articulación.',
);

export function directionOf(dof: number): Text {
  const axis = 'XYZ'[dof % 3];
  const name = DOFS[dof % 6];
  if (dof % 6 < 3) return t(`along ${axis} (${name})`, `según ${axis} (${name})`);
  return t(`about ${axis} (${name})`, `alrededor de ${axis} (${name})`);
}

/** Describes a free motion by its translations or, if it has none, by its rotations. */
export function mechanismOf({ model }: Frame, mode: Float64Array, remedy: Text = HOW_TO_HOLD): Mechanism {
  const translations = mode.map((value, dof) => (dof % 6 < 3 ? value : 0));
  const translates =
    Math.abs(translations[indexOfLargest(translations)]) > 1e-4 * Math.abs(mode[indexOfLargest(mode)]);
  const motion = translates ? translations : mode.slice();
  const largest = motion[indexOfLargest(motion)];
  scale(mode, 1 / largest);

  const byJoint = model.joints.map(() => 0);
  const directions = new Set<number>();
  motion.forEach((value, dof) => {
    // Rounded, so that joints that move alike keep the model's order.
    const share = Math.round(Math.abs(value / largest) * 1e4) / 1e4;
    if (share < NOTICEABLE) return;
    directions.add(dof % 6);
    byJoint[Math.floor(dof / 6)] = Math.max(byJoint[Math.floor(dof / 6)], share);
  });

  const moving = [...byJoint.keys()]
    .filter((joint) => byJoint[joint] > 0)
    .sort((a, b) => byJoint[b] - byJoint[a]);
  const ids = moving.map((joint) => model.joints[joint].id);
  const who = ids.length === 1 ? t('joint', 'el nudo') : t('joints', 'los nudos');
  const can = ids.length === 1 ? 'puede' : 'pueden';
  const how = translates ? t('move', 'moverse') : t('turn', 'girar');
  const names = listOf(ids);
  const where = joinLabels([...directions].sort().map(directionOf));
  const text = t(
    `The structure is a mechanism: ${who.en} ${names.en} can ${how.en} freely ${where.en}. ${remedy.en}`,
    `La estructura es un mecanismo: ${who.es} ${names.es} ${can} ${how.es} libremente ${where.es}. ${remedy.es}`,
  );
  return new Mechanism(text, ids, mode);
}

/** Refuses members or joints that no chain of members leads to a support from. */
export function refuseLooseParts({ model, jointIndex, bars, restraints }: Frame): void {
  const edges: number[] = [];
  for (const { from, to } of bars) edges.push(from, to);
  for (const { joints } of model.diaphragms ?? []) {
    for (const id of joints) edges.push(jointIndex.get(joints[0]) ?? 0, jointIndex.get(id) ?? 0);
  }

  const isSupported = (joint: number) => DOFS.some((_, dof) => isRestrained(restraints, 6 * joint + dof));
  const loose = components(graphOf(model.joints.length, edges)).find((part) => !part.some(isSupported));
  if (!loose) return;

  const mode = new Float64Array(6 * model.joints.length);
  for (const joint of loose) mode[6 * joint + 2] = -1;
  const joints = loose.map((joint) => model.joints[joint].id);
  const members = bars.filter((bar) => mode[6 * bar.from + 2] !== 0).map((bar) => bar.id);
  throw new Mechanism(looseText(listOf(joints), members), joints, mode);
}

function looseText(joints: Text, members: readonly string[]): Text {
  if (members.length === 0) {
    return t(
      `Joint ${joints.en} is loose: no member or support holds it, so it is a mechanism in ux, uy and uz. Connect it or remove it.`,
      `El nudo ${joints.es} está suelto: ninguna barra ni apoyo lo sujeta, y es un mecanismo en ux, uy y uz. Conéctelo o quítelo.`,
    );
  }
  const names = listOf(members);
  const [en, es] = members.length === 1 ? ['member', 'la barra'] : ['members', 'las barras'];
  return t(
    `A loose part reaches no support, so it is a mechanism in ux, uy and uz: ${en} ${names.en}, with joints ${joints.en}. Connect it to the structure, or support it.`,
    `Una parte suelta no llega a ningún apoyo, y es un mecanismo en ux, uy y uz: ${es} ${names.es}, con los nudos ${joints.es}. Conéctela a la estructura, o apóyela.`,
  );
}
