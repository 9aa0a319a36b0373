import type { Label } from '@/text';
import { isService, isUltimate } from '@nodes/actions/combinations';
import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import { barsOf, jointLabel } from '../frame';
import { barForces } from '../results/bar-forces';
import type { Results } from '../results/results';
import { jointValues } from '../results/superpose';

export interface Peak {
  value: number;
  place: Label;
  response: string;
}

export type KeyFigures = Partial<Record<'moment' | 'axial' | 'vertical' | 'horizontal', Peak>>;

/** The largest forces of the ultimate combinations, and the largest movements of the service ones. */
export function keyFiguresOf(results: Results): KeyFigures {
  const figures: KeyFigures = {};
  const offer = (name: keyof KeyFigures, value: number, place: Label, response: string) => {
    if (Math.abs(value) > Math.abs(figures[name]?.value ?? 0) + 1e-9)
      figures[name] = { value, place, response };
  };

  const ultimate = results.combinations.filter(({ situation }) => isUltimate(situation));
  for (const bar of barsOf(results.frame)) {
    const { stations, forces } = barForces(results, bar, ultimate);
    for (let at = 0; at < forces.length; at += FORCES_PER_STATION) {
      const { name } = ultimate[Math.floor(at / FORCES_PER_STATION / stations.length)];
      offer('moment', forces[at + FORCE.My], bar.label, name);
      offer('moment', forces[at + FORCE.Mz], bar.label, name);
      offer('axial', forces[at + FORCE.N], bar.label, name);
    }
  }

  for (const { name, terms } of results.combinations.filter(({ situation }) => isService(situation))) {
    const moved = jointValues(results.states, terms, 'displacements');
    results.frame.joints.forEach(({ id }, joint) => {
      const place = jointLabel(results.frame, id);
      offer('vertical', moved[6 * joint + 2], place, name);
      offer('horizontal', Math.hypot(moved[6 * joint], moved[6 * joint + 1]), place, name);
    });
  }
  return figures;
}
