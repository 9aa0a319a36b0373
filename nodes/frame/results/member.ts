import type { Trace } from '@/engine';
import { joinLabels, Problem, t } from '@/text';
import { q } from '@/units';
import { isService, isUltimate } from '@nodes/actions/combinations';
import type { Bar, Member, Role } from '@nodes/steel/member';
import type { Section } from '@nodes/steel/section';
import { haunchedSection } from '@nodes/steel/sections';
import { barsOf, type Frame, type FrameBar, haunchDepthAt, type MemberGroup } from '../frame';
import { layoutOf } from '../geometry';
import { barForces } from './bar-forces';
import { bucklingOf, type TypedLength } from './buckling-lengths';
import { deformationOf } from './deformations';
import { named, notFound } from './find';
import type { Results, SolvedCombination } from './results';

export interface Overrides {
  y: TypedLength;
  z: TypedLength;
  given?: Bar['given'];
}

/** The bars that a name stands for: a group, the groups that share an alias, or a single bar. */
export function findGroup(frame: Frame, typed: string): MemberGroup {
  const groups = named(frame.groups, typed);
  if (groups.length === 1) return groups[0];
  if (groups.length > 1) {
    const label = joinLabels(groups.map((group) => group.label));
    return { ...groups[0], label, bars: barsOf({ groups }), gauges: groups.flatMap(({ gauges }) => gauges) };
  }
  for (const group of frame.groups) {
    const [bar] = named(group.bars, typed);
    if (bar) return { ...group, label: bar.label, bars: [bar], gauges: gaugesOn(frame, group, bar) };
  }
  throw notFound(typed, frame.groups, 'group');
}

function gaugesOn(frame: Frame, { gauges }: MemberGroup, bar: FrameBar): MemberGroup['gauges'] {
  const joints = bar.members.map(layoutOf(frame).line).flatMap(({ member }) => [member.from, member.to]);
  return gauges.filter(({ kind, members, from, to }) =>
    kind === 'drift'
      ? joints.includes(from) && joints.includes(to)
      : members.some((id) => bar.members.includes(id)),
  );
}

export function memberOf(results: Results, group: MemberGroup, overrides: Overrides): Member {
  const ultimate = results.combinations.filter(({ situation }) => isUltimate(situation));
  const service = results.combinations.filter(({ situation }) => isService(situation));
  if (ultimate.length === 0) {
    throw new Problem(
      t(
        'There is no ultimate combination to take forces from. Add one to the combinations.',
        'No hay ninguna combinación última de la que tomar esfuerzos. Añada una a las combinaciones.',
      ),
      'results',
    );
  }
  const cuts = haunchCutter();
  return {
    name: group.label,
    role: group.role,
    bars: group.bars.map((bar) => designBar(results, bar, group.role, ultimate, overrides, cuts)),
    combinations: ultimate.flatMap(({ name, situation }) =>
      isUltimate(situation) ? { name, situation } : [],
    ),
    serviceCombinations: service.flatMap(({ name, situation }) =>
      isService(situation) ? { name, situation } : [],
    ),
    deformations: group.gauges.map((gauge) => deformationOf(results, gauge, service)),
    ...(results.inadmissible && { inadmissible: results.inadmissible }),
  };
}

type Cutter = (bar: FrameBar, at: number) => Section;

/** Like bars get the very same sections, so that a check works out their resistances once. */
function haunchCutter(): Cutter {
  const known = new Map<Section, Map<number, Section>>();
  return (bar, at) => {
    const depth = haunchDepthAt(bar, at);
    if (depth === undefined) return bar.section;
    const byDepth = known.get(bar.section) ?? new Map<number, Section>();
    const microns = Math.round(depth * 1e6);
    const section = byDepth.get(microns) ?? haunchedSection(bar.section, depth);
    known.set(bar.section, byDepth.set(microns, section));
    return section;
  };
}

function designBar(
  results: Results,
  bar: FrameBar,
  role: Role,
  ultimate: readonly SolvedCombination[],
  overrides: Overrides,
  cut: Cutter,
): Bar {
  const { id, label, length, section, top, bottom, loadLevel } = bar;
  const { stations, forces } = barForces(results, bar, ultimate);
  const aboutY = bucklingOf(results, bar, role, 'y', overrides.y);
  const aboutZ = bucklingOf(results, bar, role, 'z', overrides.z);
  return {
    id,
    label,
    length,
    section,
    stations,
    ...(bar.haunches.length > 0 && { sections: Array.from(stations, (at) => cut(bar, at)) }),
    forces,
    LcrY: aboutY.length,
    LcrZ: aboutZ.length,
    swayY: aboutY.sway,
    swayZ: aboutZ.sway,
    top,
    bottom,
    loadLevel,
    ...(overrides.given && { given: overrides.given }),
  };
}

/** Shows the buckling lengths of the bar whose length in the plane is greatest. */
export function traceLengths(
  results: Results,
  group: MemberGroup,
  member: Member,
  overrides: Overrides,
  trace: Trace,
): void {
  const lengths = member.bars.map(({ LcrY }) => LcrY);
  const bar = group.bars[lengths.indexOf(Math.max(...lengths))];
  trace({ heading: joinLabels([t('Buckling lengths', 'Longitudes de pandeo'), bar.label], ': ') });
  trace({ symbol: 'L', label: t('Length of the bar', 'Longitud de la barra'), result: q.length(bar.length) });
  bucklingOf(results, bar, group.role, 'y', overrides.y, trace);
  bucklingOf(results, bar, group.role, 'z', overrides.z, trace);
  if (overrides.z.length !== undefined || overrides.z.factor !== undefined || bar.top === bar.bottom) return;
  if (bar.section.shape.kind !== 'I' || bar.LcrZ === 'frame') return;
  trace({
    remark: t(
      'About the weak axis, the length is the greatest distance between points that hold both flanges.',
      'En el eje débil, la longitud es la mayor distancia entre puntos que sujetan ambas alas.',
    ),
  });
}
