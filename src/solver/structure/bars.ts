import { Problem, t } from '@/text';
import { localAxes, type Bar } from '../member/bar';
import { bodyOf, type Body } from '../member/body';
import { piecesOf } from '../member/pieces';
import type { Joint, Material, Member, Model, SectionProperties } from '../model';
import {
  lookUp,
  problemIn,
  requireFinite,
  requireNotNegative,
  requirePositive,
  unknownName,
  type Place,
} from './names';

/** Joints nearer than this, in metres, are at the same place. */
const COINCIDENT = 1e-4;

export function barsOf(model: Model, jointIndex: ReadonlyMap<string, number>): Bar[] {
  for (const { id, x, y, z } of model.joints) requireFinite(x + y + z, 'x, y, z', { kind: 'joint', id });
  const bodyFor = sharedBodies(model);

  const bars = model.members.map((member, index): Bar => {
    const place: Place = { kind: 'member', id: member.id };
    const from = lookUp(jointIndex, 'joint', member.from, place);
    const to = lookUp(jointIndex, 'joint', member.to, place);
    const length = distance(model.joints[from], model.joints[to]);
    if (length < COINCIDENT) {
      throw problemIn(
        place,
        `zero length, since joints ${member.from} and ${member.to} coincide. Remove the member and merge the joints, or move one.`,
        `longitud nula, porque los nudos ${member.from} y ${member.to} coinciden. Quite la barra y una los nudos, o mueva uno.`,
      );
    }

    const { id, kind = 'beam', roll = 0, braced = [] } = member;
    const axes = localAxes(model.joints[from], model.joints[to], length, requireFinite(roll, 'roll', place));
    const chordOnly = [kind !== 'beam' || braced.includes('z'), kind !== 'beam' || braced.includes('y')];
    return { id, index, from, to, length, axes, kind, chordOnly, body: bodyFor(member, length) };
  });
  refuseCoincidentJoints(model.joints);
  return bars;
}

function distance(a: Joint, b: Joint): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** A regular frame repeats a few plain members thousands of times. */
function sharedBodies(model: Model): (member: Member, length: number) => Body {
  const byLength = new Map<number, { member: Member; body: Body }[]>();
  const build = (member: Member, length: number) => {
    const pieces = piecesOf(member, length, materialOf(model, member), (name) =>
      sectionOf(model, member, name),
    );
    return bodyOf(member, length, pieces);
  };

  return (member, length) => {
    if (member.tapers?.length || member.releases || member.endSprings) return build(member, length);
    const known = byLength.get(length) ?? [];
    const twin = known.find(
      ({ member: other }) =>
        other.section === member.section && other.material === member.material && other.kind === member.kind,
    );
    if (twin) return twin.body;
    const body = build(member, length);
    byLength.set(length, [{ member, body }, ...known.slice(0, 15)]);
    return body;
  };
}

function materialOf({ materials }: Model, member: Member): Material {
  const place: Place = { kind: 'material', id: member.material };
  if (!Object.hasOwn(materials, place.id)) throw unknownName(place, { kind: 'member', id: member.id });
  const material = materials[place.id];
  requirePositive(material.E, 'E', place);
  requirePositive(material.G, 'G', place);
  requireNotNegative(material.density, 'density', place);
  return material;
}

function sectionOf({ sections }: Model, member: Member, name: string): SectionProperties {
  const place: Place = { kind: 'section', id: name };
  if (!Object.hasOwn(sections, name)) throw unknownName(place, { kind: 'member', id: member.id });
  const section = sections[name];
  const requireInertia = (member.kind ?? 'beam') === 'beam' ? requirePositive : requireNotNegative;
  requirePositive(section.A, 'A', place);
  requireInertia(section.Iy, 'Iy', place);
  requireInertia(section.Iz, 'Iz', place);
  requireNotNegative(section.It, 'It', place);
  if (section.Avy !== undefined) requirePositive(section.Avy, 'Avy', place);
  if (section.Avz !== undefined) requirePositive(section.Avz, 'Avz', place);
  return section;
}

function refuseCoincidentJoints(joints: readonly Joint[]): void {
  // Along a skew line, the joints of a grid spread out and only true neighbours stay close.
  const along = joints.map(({ x, y, z }) => 0.7548776662 * x + 0.5698402909 * y + 0.3141592653 * z);
  const order = [...joints.keys()].sort((a, b) => along[a] - along[b]);
  order.forEach((first, rank) => {
    for (let next = rank + 1; next < order.length && along[order[next]] - along[first] < COINCIDENT; next++) {
      const [a, b] = [joints[first], joints[order[next]]];
      if (distance(a, b) >= COINCIDENT) continue;
      throw new Problem(
        t(
          `Joints ${a.id} and ${b.id} coincide at (${a.x}, ${a.y}, ${a.z}) and are not connected. Merge them, or move one.`,
          `Los nudos ${a.id} y ${b.id} coinciden en (${a.x}; ${a.y}; ${a.z}) y no están unidos. Únalos en uno, o mueva uno de ellos.`,
        ),
      );
    }
  });
}
