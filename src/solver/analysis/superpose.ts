import { DOFS, type Combination, type Load, type LoadCase } from '../model';
import { addScaled } from '../numeric/vector';
import type { Solution, Span } from '../results';
import type { Frame } from '../structure/frame';
import { requireFinite, unknownName, type Place } from '../structure/names';
import { FORCES } from './loading';

export interface Term<Item> {
  factor: number;
  item: Item;
}

/** The cases that a combination names, with their factors. Those with a factor of 0 are left out. */
export function termsOf<Item extends { id: string }>(
  cases: readonly Item[],
  { id, factors }: Combination,
): Term<Item>[] {
  const place: Place = { kind: 'combination', id };
  const terms = Object.entries(factors).map(([name, factor]) => {
    const item = cases.find((candidate) => candidate.id === name);
    if (!item) throw unknownName({ kind: 'case', id: name }, place);
    return { factor: requireFinite(factor, name, place), item };
  });
  return terms.filter(({ factor }) => factor !== 0);
}

/** The sum of first-order solutions. */
export function superpose({ bars, model }: Frame, id: string, terms: readonly Term<Solution>[]): Solution {
  const sum: Solution = {
    id,
    displacements: new Float64Array(6 * model.joints.length),
    reactions: new Float64Array(6 * model.joints.length),
    startForces: new Float64Array(6 * bars.length),
    spans: bars.map(() => undefined),
    slack: [],
    residual: 0,
  };
  for (const { factor, item } of terms) {
    addScaled(sum.displacements, factor, item.displacements);
    addScaled(sum.reactions, factor, item.reactions);
    addScaled(sum.startForces, factor, item.startForces);
    sum.residual = Math.max(sum.residual, item.residual);
    for (let member = 0; member < bars.length; member++) {
      const span = item.spans[member];
      if (span) addSpan((sum.spans[member] ??= { loads: [], strain: 0 }), factor, span);
    }
  }
  return sum;
}

function addSpan(sum: Span, factor: number, span: Span): void {
  sum.strain += factor * span.strain;
  for (const { axis, start, end, w, wEnd } of span.loads) {
    let twin = sum.loads.find((load) => load.axis === axis && load.start === start && load.end === end);
    if (!twin) sum.loads.push((twin = { axis, start, end, w: 0, wEnd: 0 }));
    twin.w += factor * w;
    twin.wEnd += factor * wEnd;
  }
}

/** A combination as one load case, for the analyses that cannot superpose. */
export function combineLoads(loadCases: readonly LoadCase[], combination: Combination): LoadCase {
  const terms = termsOf(loadCases, combination);
  return {
    id: combination.id,
    loads: terms.flatMap(({ factor, item }) => item.loads.map((load) => scaled(load, factor))),
  };
}

function scaled(load: Load, factor: number): Load {
  switch (load.type) {
    case 'joint':
      return { ...load, ...Object.fromEntries(FORCES.map((name) => [name, factor * (load[name] ?? 0)])) };
    case 'settlement':
      return { ...load, ...Object.fromEntries(DOFS.map((name) => [name, factor * (load[name] ?? 0)])) };
    case 'distributed':
      return { ...load, w: factor * load.w, wEnd: factor * (load.wEnd ?? load.w) };
    case 'point':
      return { ...load, value: factor * load.value };
    case 'temperature':
      return { ...load, delta: factor * load.delta };
  }
}
