import { ratioItem, uncheckedItem } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { type Bar, FORCE, FORCES_PER_STATION } from '../../member';
import { NEGLIGIBLE } from '../design';
import { type Finding, type Job, Worst } from '../job';
import type { Sheet } from '../sheet';
import { traceMaterial } from './class-working';
import { stateAt } from './scan';
import { webLoadResistance } from './web-load';

const LABEL = t('Concentrated load on the web', 'Carga concentrada en el alma');

/** Below this share of its shear resistance, a load on a tube or a bar is not reported as unchecked. */
const SLIGHT = 0.1;

type Place = Pick<Worst, 'bar' | 'combination' | 'at'>;

const isEnd = (bar: Bar, at: number) => at === 0 || at === bar.stations.length - 1;

function loadedStations(bar: Bar, { design }: Job): number[] {
  const { stations } = bar;
  const bears = (at: number) => {
    if (isEnd(bar, at) && design.endBearing !== undefined) return true;
    if (design.stiffenedUnderLoads) return false;
    return bar.given?.F !== undefined || stations[at] === stations[at - 1];
  };
  return [...stations.keys()].filter(bears);
}

function loadAt(
  { member, design }: Job,
  { bar: index, combination, at }: Place,
): { force: number; atEnd: boolean } {
  const bar = member.bars[index];
  const shear = (station: number) =>
    bar.forces[(combination * bar.stations.length + station) * FORCES_PER_STATION + FORCE.Vz];
  if (isEnd(bar, at) && design.endBearing !== undefined) return { force: Math.abs(shear(at)), atEnd: true };
  return { force: bar.given?.F ?? Math.abs(shear(at) - shear(at - 1)), atEnd: false };
}

/** Undefined for a shape that the rule does not cover. */
function utilisationAt(job: Job, place: Place, sheet?: Sheet): number | undefined {
  const { design } = job;
  const { force, atEnd } = loadAt(job, place);
  const { capacity, axial, bendingY } = stateAt(job, place);
  if (!capacity.warps || !capacity.plates || capacity.section.openings)
    return force > SLIGHT * capacity.VplZ ? undefined : 0;

  sheet?.given('F_Ed', t('Load on the flange', 'Carga sobre el ala'), q.force(force));
  if (sheet) traceMaterial(sheet, capacity, design, 'gammaM1');
  const length = atEnd ? (design.endBearing ?? 0) : design.bearingLength;
  const panel = design.stiffenerSpacing ?? job.member.bars[place.bar].length;
  const alone = force / webLoadResistance(capacity, capacity.plates, { atEnd, length, panel }, design, sheet);
  const utilisation = force > 0 ? Math.max(alone, (alone + 0.8 * (axial + bendingY)) / 1.4) : 0;
  sheet?.given(
    'eta_1',
    t('Use by N and M there', 'Aprovechamiento por N y M en ese punto'),
    q.ratio(axial + bendingY),
  );
  sheet?.utilisation('max(F_Ed / F_Rd, (F_Ed / F_Rd + 0.8 * eta_1) / 1.4)', utilisation, 'webLoad');
  return utilisation;
}

/** The web under each point load, and over each end that rests on its flange. */
export function pointLoadFindings(job: Job): Finding[] {
  const [worst, uncovered] = [new Worst(), new Worst()];
  job.member.bars.forEach((each, bar) => {
    for (const at of loadedStations(each, job)) {
      for (let combination = 0; combination < job.member.combinations.length; combination++) {
        const utilisation = utilisationAt(job, { bar, combination, at });
        (utilisation === undefined ? uncovered : worst).note(utilisation ?? 1, bar, combination, at);
      }
    }
  });
  const factsAt = (place: Worst) => job.facts('web-load', LABEL, 'webLoad', place, job.stationOf(place));
  if (uncovered.value > 0) {
    const reason = t(
      'The rule covers the solid webs of I sections and channels only. Stiffen the section under the load, and say so in the inputs.',
      'La regla solo cubre el alma llena de perfiles en doble T y en U. Rigidice la sección bajo la carga e indíquelo en los datos.',
    );
    return [{ item: uncheckedItem(factsAt(uncovered), reason) }];
  }
  if (worst.value <= NEGLIGIBLE) return [];
  return [
    { item: ratioItem(factsAt(worst), worst.value), explain: (sheet) => utilisationAt(job, worst, sheet) },
  ];
}
