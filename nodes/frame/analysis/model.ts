import type { Model } from '@/solver';
import type { Frame } from '../frame';
import { layoutOf } from '../geometry';

/** The frame as the solver takes it, without loads. */
export function modelOf(frame: Frame, shearDeformation = true): Model {
  const { joints, materials, supports, diaphragms } = frame;
  const sections = shearDeformation
    ? frame.sections
    : Object.fromEntries(Object.entries(frame.sections).map(([key, { Avy, Avz, ...rest }]) => [key, rest]));
  const members = frame.plane ? heldInPlane(frame) : frame.members;
  return { joints, sections, materials, members, supports, diaphragms, loadCases: [], combinations: [] };
}

/** Buckling out of a frame's plane is left to the member checks, which know of purlins and stays. */
function heldInPlane(frame: Frame): Model['members'] {
  return layoutOf(frame).lines.map(({ member, y }) => {
    const outOfPlane = Math.abs(y[1]) > Math.SQRT1_2 ? 'z' : 'y';
    return { ...member, braced: [...new Set([...(member.braced ?? []), outOfPlane] as const)] };
  });
}

/** In a cross of ties one goes slack whichever way the frame sways, so together they give half their stiffness. */
export function withHalfTies(model: Model): Model {
  const sections = { ...model.sections };
  const members = model.members.map((member) => {
    if (member.kind !== 'tension-only') return member;
    const section = `half of ${member.section}`;
    sections[section] = { ...sections[member.section], A: sections[member.section].A / 2 };
    return { ...member, section };
  });
  return { ...model, sections, members };
}
