// The Spanish codes have no rule for cellular beams. This is the model of SCI P355, with an opening at every station.
import { demandItem, uncheckedItem } from '@/engine';
import { t, type Text } from '@/text';
import { q } from '@/units';
import { FORCES_PER_STATION } from '../../member';
import { type Section, STEEL_E } from '../../section';
import { type Finding, type Job, Worst } from '../job';
import type { Sheet } from '../sheet';
import { reductionOf } from '../stability/curves';
import { traceMaterial } from './class-working';
import type { Plated } from './geometry';
import { traceForces } from './resistance-working';
import { stateAt } from './scan';
import { SectionState } from './section-state';

type Openings = NonNullable<Section['openings']>;
type Rule = (
  state: SectionState,
  plates: Plated,
  openings: Openings,
  sheet?: Sheet,
) => [demand: number, resistance: number];

/** The rectangle that stands for a round opening, over its diameter. */
const EQUIVALENT = { length: 0.45, depth: 0.9 };

function teeOf({ b, tf }: Plated, tw: number, depth: number) {
  const stem = depth - tf;
  const [flange, web] = [b * tf, stem * tw];
  const A = flange + web;
  const centroid = ((flange * tf) / 2 + web * (tf + stem / 2)) / A;
  const I = (flange * tf ** 2 + web * stem ** 2) / 12 + (flange * web * (depth / 2) ** 2) / A;
  // Twice the first moment, about the top, of the half of the area that lies nearest to it.
  const inStem = Math.max(A / 2 - flange, 0);
  const upper = inStem > 0 ? flange * tf + inStem * (2 * tf + inStem / tw) : A ** 2 / (4 * b);
  return { A, centroid, Wel: I / (depth - centroid), Wpl: A * centroid - upper };
}

/** A short stem is held at its ends, and may be more slender than a long outstand. */
function stemClass({ h, tw, tf }: Plated, { diameter }: Openings, epsilon: number): 2 | 3 | 4 {
  const [stem, length] = [(h - diameter) / 2 - tf, 0.7 * diameter];
  const meets = (outstand: number, short: number) =>
    length <= short * epsilon * tw ||
    stem <= (outstand * epsilon * tw) / Math.sqrt(1 - ((short * epsilon * tw) / length) ** 2);
  return meets(10, 32) ? 2 : meets(14, 36) ? 3 : 4;
}

const leverOf = (plates: Plated, { diameter }: Openings) =>
  plates.h - 2 * teeOf(plates, plates.tw, (plates.h - diameter) / 2).centroid;

const vierendeel: Rule = ({ capacity, design, N, My, Mz, Vz, rhoZ }, plates, openings, sheet) => {
  const { fyd, epsilon, plastic } = capacity;
  const tee = teeOf(
    plates,
    plates.tw * Math.max(1 - rhoZ, 1e-3),
    (plates.h - EQUIVALENT.depth * openings.diameter) / 2,
  );
  const lever = leverOf(plates, openings);
  const n = (My / lever + N / 2) / (tee.A * fyd) + Mz / (plastic.Wz * fyd);
  const isPlastic = stemClass(plates, openings, epsilon) === 2 && !design.elasticModuli;
  const modulus = isPlastic ? tee.Wpl : tee.Wel;
  const resistance = modulus * fyd * Math.max(1 - (isPlastic ? n * n : n), 0);
  const moment = (Vz * EQUIVALENT.length * openings.diameter) / 4;
  if (!sheet) return [moment, resistance];

  sheet.know({ z: q.mm(lever), W_z: q.modulus(plastic.Wz) });
  sheet.given('A_T', t('Area of a tee', 'Área de una T'), q.cm2(tee.A));
  sheet.given(
    'W_T',
    isPlastic
      ? t('Its plastic modulus', 'Su módulo plástico')
      : t('Its elastic modulus', 'Su módulo elástico'),
    q.modulus(modulus),
  );
  const axial = `((M_y_Ed / z + N_Ed / 2) / A_T${Mz > 0 ? ' + M_z_Ed / W_z' : ''}) / (f_y / gamma_M0)`;
  sheet.step('n', t('Its axial ratio', 'Su axil relativo'), axial, q.ratio(n));
  sheet.step(
    'E_d',
    t('Moment at each corner', 'Momento en cada esquina'),
    'V_z_Ed * 0.45 * h_0 / 4',
    q.moment(moment),
  );
  sheet.step(
    'R_d',
    t('Resistance of a tee', 'Resistencia de una T'),
    `W_T * f_y / gamma_M0 * max(1 - n${isPlastic ? '^2' : ''}, 0)`,
    q.moment(resistance),
  );
  return [moment, resistance];
};

function postShear({ Vz }: SectionState, plates: Plated, openings: Openings, sheet?: Sheet): number {
  const lever = leverOf(plates, openings);
  const shear = (Vz * openings.pitch) / lever;
  sheet?.know({ z: q.mm(lever) });
  sheet?.step(
    'E_d',
    t('Horizontal shear in a post', 'Rasante en un montante'),
    'V_z_Ed * s / z',
    q.force(shear),
  );
  return shear;
}

const postYield: Rule = (state, plates, openings, sheet) => {
  const shear = postShear(state, plates, openings, sheet);
  const resistance = ((openings.pitch - openings.diameter) * plates.tw * state.capacity.fyd) / Math.sqrt(3);
  sheet?.step(
    'R_d',
    t('Resistance', 'Resistencia'),
    '(s - h_0) * t_w * f_y / (sqrt(3) * gamma_M0)',
    q.force(resistance),
  );
  return [shear, resistance];
};

const postBuckling: Rule = (state, plates, openings, sheet) => {
  const { fy } = state.capacity;
  const shear = postShear(state, plates, openings, sheet);
  const width = openings.pitch - openings.diameter;
  const lambda =
    (1.75 * Math.hypot(width, openings.diameter)) / (plates.tw * Math.PI * Math.sqrt(STEEL_E / fy));
  const { chi } = reductionOf(lambda, 'c');
  const resistance = (chi * width * plates.tw * fy) / state.design.gammaM1;
  sheet?.know({ gamma_M1: q.ratio(state.design.gammaM1) });
  sheet?.step(
    'lambda_bar',
    t('Reduced slenderness', 'Esbeltez reducida'),
    '1.75 * sqrt((s - h_0)^2 + h_0^2) / (t_w * pi * sqrt(E / f_y))',
    q.ratio(lambda),
  );
  sheet?.given(
    'chi',
    t('Reduction factor, curve c', 'Coeficiente de reducción, curva c'),
    q.ratio(chi),
    'flexural',
  );
  sheet?.step(
    'R_d',
    t('Resistance', 'Resistencia'),
    'chi * (s - h_0) * t_w * f_y / gamma_M1',
    q.force(resistance),
  );
  return [shear, resistance];
};

const RULES: [id: string, label: Text, unit: string, rule: Rule][] = [
  ['vierendeel', t('Vierendeel bending', 'Flexión Vierendeel'), 'kN*m', vierendeel],
  ['web-post-shear', t('Shear in a web post', 'Rasante del montante'), 'kN', postYield],
  ['web-post-buckling', t('Buckling of a web post', 'Pandeo del montante'), 'kN', postBuckling],
];

const CLAUSE = 'SCI P355';

function worstOf(job: Job, rule: Rule): Worst {
  const worst = new Worst();
  job.member.bars.forEach((bar, index) => {
    const capacity = job.capacityOf(bar.section);
    const { plates } = capacity;
    const { openings } = bar.section;
    if (!plates || !openings) return;
    const state = new SectionState(job.design, capacity);
    for (let place = 0; place < bar.forces.length / FORCES_PER_STATION; place++) {
      state.load(capacity, bar.forces, place * FORCES_PER_STATION);
      const [demand, resistance] = rule(state, plates, openings);
      worst.note(
        demand > 0 ? demand / resistance : 0,
        index,
        Math.floor(place / bar.stations.length),
        place % bar.stations.length,
      );
    }
  });
  return worst;
}

function outOfScope(plates: Plated, openings: Openings, epsilon: number): boolean {
  const { diameter, pitch } = openings;
  const isProportionate =
    diameter <= 0.8 * plates.h &&
    pitch >= 1.3 * diameter - 1e-9 &&
    (plates.h - diameter) / 2 >= plates.tf + 0.03;
  return !isProportionate || stemClass(plates, openings, epsilon) === 4;
}

const SCOPE = t(
  'The model needs openings of at most 0.8 of the depth, posts of at least 0.3 of their diameter, and 30 mm of stem that is not class 4. Change the openings.',
  'El modelo exige alvéolos de hasta 0,8 veces el canto, montantes de al menos 0,3 diámetros y 30 mm de alma en la T, que no sea de clase 4. Cambie los alvéolos.',
);

export function openingFindings(job: Job): Finding[] {
  if (!job.member.bars.some(({ section }) => section.openings)) return [];
  return RULES.flatMap(([id, label, unit, rule]): Finding[] => {
    const worst = worstOf(job, rule);
    const state = stateAt(job, worst);
    const { plates, section, epsilon } = state.capacity;
    const { openings } = section;
    const facts = { ...job.facts(id, label, 'shear', worst, job.stationOf(worst)), clause: CLAUSE };
    if (!plates || !openings || outOfScope(plates, openings, epsilon))
      return [{ item: uncheckedItem(facts, SCOPE) }];
    const explain = (sheet: Sheet) => {
      traceForces(sheet, state, ['N_Ed', 'V_z_Ed', 'M_y_Ed', 'M_z_Ed']);
      traceMaterial(sheet, state.capacity, job.design, 'gammaM0');
      sheet.know({ h_0: q.mm(openings.diameter), s: q.mm(openings.pitch), t_w: q.mm(plates.tw) });
      rule(state, plates, openings, sheet);
      sheet.utilisation('E_d / R_d', worst.value, undefined);
    };
    return [{ item: demandItem(facts, ...rule(state, plates, openings), unit), explain }];
  });
}

/** What the openings add to a deflection that was found by bending alone. */
export function openingsFlexibility({ openings, shape }: Section): number {
  return openings ? 1 + (0.47 * openings.diameter ** 2) / (shape.h * openings.pitch) : 1;
}
