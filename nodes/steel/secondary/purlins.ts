import type { Load } from '@/solver';
import { joinLabels, t } from '@/text';
import { type Combinations, isUltimate } from '@nodes/actions/combinations';
import { FrameBuilder } from '@nodes/frame/build/builder';
import type { GroupName } from '@nodes/frame/build/groups';
import { FAR } from '@nodes/frame/build/place';
import { evenPoints } from '@nodes/frame/build/restraints';
import type { FrameBar } from '@nodes/frame/frame';
import { ALONG_Y, scaled, UPWARDS } from '@nodes/frame/geometry';
import { boundsOf } from '@nodes/shared/polygon';
import type { Building, Surface, Vector } from '@nodes/site/building';
import { rectangle } from '@nodes/site/surfaces';
import type { Deformation, Member } from '../member';
import { type Section, STEEL_UNIT_WEIGHT } from '../section';
import { flatCopy, type Laid, solveBench, turned, turnedCases, uniformLoads } from './bench';

export interface PurlinDesign {
  building: Building;
  section: Section;
  on: 'roof' | 'walls';
  spacing: number;
  /** How many bays each length of purlin runs over. */
  continuousOver: number;
  sagRods: number;
  /** The cladding takes the load in its own plane. */
  diaphragm: boolean;
  held: 'none' | 'outer' | 'both';
  selfWeight: boolean;
}

interface Line {
  laid: Laid;
  flat: Surface;
  number: number;
  /** Its place across the surface, and the band that it carries. */
  at: number;
  band: [number, number];
}

export function groupOf({ on }: PurlinDesign): GroupName {
  const label = on === 'roof' ? t('Purlins', 'Correas') : t('Side rails', 'Correas de fachada');
  return { id: 'purlins', label, role: 'purlin' };
}

export function carriedSurfaces({ building, on }: PurlinDesign): Laid[] {
  return building.surfaces
    .filter(({ kind, uAxis }) => kind === (on === 'roof' ? 'roof' : 'wall') && uAxis[1] > 0.5)
    .map((surface) => ({ surface, along: surface.uAxis, across: surface.vAxis }));
}

function linesOn(laid: Laid, level: number, spacing: number): Line[] {
  const flat = flatCopy(laid, level);
  const points = evenPoints(boundsOf(laid.surface.outline).v1, spacing);
  const between = (index: number) => (points[index] + points[index + 1]) / 2;
  return points.map((at, index) => ({
    laid,
    flat,
    number: index + 1,
    at,
    band: [index > 0 ? between(index - 1) : -FAR, index < points.length - 1 ? between(index) : FAR],
  }));
}

function addSpan(builder: FrameBuilder, design: PurlinDesign, line: Line, bay: number): FrameBar {
  const { building, section, sagRods, continuousOver, held } = design;
  const span = building.length / building.bays;
  const name = `${line.flat.id}-${line.number}`;
  const points = evenPoints(span, span / (sagRods + 1));
  const joints = points.map((at, index) =>
    builder.joint(`${name}:${bay}.${index}`, [bay * span + at, line.at, line.flat.origin[2]]),
  );
  const [from, to] = [joints[0], joints[joints.length - 1]];
  for (const joint of joints)
    builder.hold(joint, joint === from || joint === to ? ['ux', 'uy', 'uz', 'rx'] : ['uy']);

  const label = joinLabels([
    line.flat.label,
    t(`line ${line.number}, bay ${bay + 1}`, `línea ${line.number}, vano ${bay + 1}`),
  ]);
  const bar = builder.bar(groupOf(design), {
    id: `${name}:${bay + 1}`,
    label,
    section,
    joints,
    top: held === 'none' ? points : 'continuous',
    bottom: held === 'both' ? 'continuous' : points,
    loadLevel: 'top',
    ...(bay > 0 && bay % continuousOver === 0 && { releases: { from: ['ry', 'rz'] } }),
  });
  builder.carry(bar, line.flat, rectangle(bay * span, line.band[0], (bay + 1) * span, line.band[1]));
  for (const direction of [UPWARDS, ALONG_Y]) {
    builder.gauge(groupOf(design), {
      kind: 'deflection',
      place: label,
      reference: span,
      direction,
      from,
      to,
      members: bar.members,
    });
  }
  return bar;
}

/** The deflections square to the cladding and in its plane, which come in pairs, added as vectors. */
function resultants(deformations: readonly Deformation[]): Deformation[] {
  return deformations.flatMap((normal, index) => {
    if (index % 2 > 0) return [];
    const both = (part: 'total' | 'variable') =>
      normal[part].map((value, at) => Math.hypot(value, deformations[index + 1][part][at]));
    return [{ ...normal, total: both('total'), variable: both('variable') }];
  });
}

/** Repeats each ultimate combination of a load that has a point load, with that in its place. */
function withPointLoads({ cases, list }: Combinations): Combinations {
  const [allCases, all] = [[...cases], [...list]];
  cases.forEach((loadCase, index) => {
    if (!loadCase.pointLoad || loadCase.surfaceLoads.length === 0) return;
    const id = pointCaseOf(loadCase.id);
    const replacement = allCases.push({ ...loadCase, id, surfaceLoads: [] }) - 1;
    for (const { name, situation, terms } of list) {
      if (!isUltimate(situation) || !terms.some((term) => term.index === index)) continue;
      const replaced = terms.map((term) => (term.index === index ? { ...term, index: replacement } : term));
      all.push({ name: `${name} (${loadCase.id} → ${loadCase.pointLoad} kN)`, situation, terms: replaced });
    }
  });
  return { cases: allCases, list: all };
}

const pointCaseOf = (id: string) => `${id}•`;

function midSpanLoads({ members, length }: FrameBar, force: Vector): Load[] {
  const member = members[Math.floor(members.length / 2)];
  const at = members.length % 2 === 0 ? 0 : length / members.length / 2;
  return (['Y', 'Z'] as const).map((direction, axis) => ({
    type: 'point',
    member,
    direction,
    value: force[axis + 1],
    at,
  }));
}

/** Every line of purlins or rails, over every bay. */
export function purlinMember(design: PurlinDesign, given: Combinations): Member {
  const { building, section, diaphragm } = design;
  const surfaces = carriedSurfaces(design);
  const builder = new FrameBuilder();
  const lines = surfaces
    .flatMap((laid, level) => linesOn(laid, level, design.spacing))
    .map((line) => ({
      line,
      bars: Array.from({ length: building.bays }, (_, bay) => addSpan(builder, design, line, bay)),
    }));

  const kept: Vector = [0, diaphragm ? 0 : 1, 1];
  const downwards = (force: number, { laid }: Line): Vector => {
    const [, y, z] = turned(scaled(UPWARDS, -force), laid);
    return [0, kept[1] * y, z];
  };
  const combinations = withPointLoads({ ...given, cases: turnedCases(given.cases, surfaces, kept) });
  const directLoads = given.cases.flatMap(({ id, selfWeight, pointLoad = 0 }) => {
    const weight = selfWeight && design.selfWeight ? section.A * STEEL_UNIT_WEIGHT : 0;
    const own = lines.flatMap(({ line, bars }) =>
      uniformLoads(
        bars.flatMap(({ members }) => members),
        downwards(weight, line),
      ),
    );
    const point = lines.flatMap(({ line, bars }) => midSpanLoads(bars[0], downwards(pointLoad, line)));
    return [
      { loadCase: id, loads: own },
      { loadCase: pointCaseOf(id), loads: point },
    ];
  });
  const known = directLoads.filter(({ loadCase }) => combinations.cases.some(({ id }) => id === loadCase));
  const member = solveBench(
    { ...builder.finish(groupOf(design).label, false), directLoads: known },
    combinations,
  );
  return { ...member, deformations: resultants(member.deformations) };
}
