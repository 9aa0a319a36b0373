import { defineNode, input, output, type Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { LOADS } from '@nodes/actions/loads';
import { ALONG, type Axis } from '@nodes/actions/seismic/cases';
import { SPECTRUM } from '@nodes/actions/seismic/spectrum';
import { NCSE_02 } from '@nodes/shared/codes';
import { FRAME } from '../frame';
import { modalCases } from './cases';
import { type Counted, countedCases, levelsOf, lumpsOf } from './lumps';
import { type AxisResponse, respond, worstLean } from './response';
import { ENOUGH_MASS, massMoved, vibrationOf } from './vibration';
import { MODAL_RESPONSE, modalViews } from './views';

const CLAUSE = 'NCSE-02 3.6';
/** Below the first, the lean of a storey may be neglected. Up to the second, 1/(1 − θ) covers it. */
const [SMALL_LEAN, GREAT_LEAN] = [0.1, 0.2];

export default defineNode({
  type: 'seismic.modal',
  category: 'actions',
  codes: [NCSE_02],
  title: t('Earthquake, modal', 'Sismo modal espectral'),
  help: t(
    'Finds a frame’s modes with the masses of its loads, combines their response to the spectrum, and gives it as load cases for that frame.',
    'Halla los modos de la estructura con las masas de sus cargas, combina su respuesta al espectro y la da como hipótesis para esa estructura.',
  ),
  keywords: 'response spectrum CQC dynamic mass participation espectro dinámico masa participante modos',
  inputs: {
    spectrum: input.object(SPECTRUM),
    frame: input.object(FRAME),
    loads: input.objects(LOADS),
    lastingSnow: input.flag({
      label: t('Snow lies over 30 days a year', 'La nieve dura más de 30 días al año'),
      help: t('Above 1000 m it is always taken to.', 'Por encima de 1000 m se supone siempre.'),
      default: false,
    }),
    torsion: input.flag({
      label: t('Accidental torsion', 'Torsión accidental'),
      default: true,
      override: true,
    }),
    planeFactor: input.quantity({
      label: t('Torsion factor of a plane frame', 'Coeficiente de torsión de un pórtico plano'),
      symbol: 'gamma_a',
      help: t(
        '1 + 0.6·x/Le: 1.3 for an end frame, 1 for the middle one.',
        '1 + 0,6·x/Le: 1,3 en un pórtico extremo, 1 en el central.',
      ),
      unit: '',
      default: 1.3,
      min: 1,
    }),
  },
  outputs: {
    loads: output.object(LOADS),
    response: output.object(MODAL_RESPONSE),
    Vx: output.quantity({
      label: t('Base shear along X', 'Cortante basal según X'),
      symbol: 'V_x',
      unit: 'kN',
      main: true,
    }),
    Vy: output.optionalQuantity({
      label: t('Base shear along Y', 'Cortante basal según Y'),
      symbol: 'V_y',
      unit: 'kN',
      needs: t('A plane frame has no response along Y.', 'Un pórtico plano no tiene respuesta según Y.'),
    }),
  },

  run({ spectrum, frame, loads, lastingSnow, torsion, planeFactor }, { trace, warn, inform }) {
    if (spectrum.ac === 0) throw new Problem(NO_EARTHQUAKE, 'spectrum');
    const { plane } = frame;
    const counted = countedCases(
      frame,
      loads.flatMap(({ cases }) => cases),
      lastingSnow,
    );
    const vibration = vibrationOf(frame, lumpsOf(frame, counted), spectrum);
    const levels = levelsOf(vibration.lumps);
    const ground = Math.min(...frame.joints.map(({ z }) => z));
    if (plane) inform(IN_ITS_PLANE, 'frame');
    if (trace) traceMass(counted, vibration.mass, trace);

    const axes: Axis[] = plane ? ['x'] : ['x', 'y'];
    const responses = axes.map((axis, along) => {
      const response = respond(vibration, levels, spectrum, along);
      const moved = massMoved(vibration, along);
      if (moved < ENOUGH_MASS) warn(littleMass(axis, moved), 'frame');
      if (trace) traceResponse(axis, response, moved, trace);
      const factor =
        leanFactor(worstLean(levels, response, ground), axis, trace) * (plane && torsion ? planeFactor : 1);
      trace?.({ symbol: 'k', label: FACTOR, result: q.ratio(factor) });
      return {
        ...response,
        factor,
        cases: modalCases(levels, response, { axis, factor, plane, torsion: torsion && !plane }),
      };
    });
    if (torsion && !plane) trace?.({ remark: TORSION, clause: 'NCSE-02 3.2' });

    const [Vx, Vy] = responses.map(({ shears, factor }) => factor * shears[0]);
    const response = {
      mass: vibration.mass,
      levels: levels.map(({ height, mass }) => ({ height, mass })),
      modes: vibration.modes,
      axes: responses.map(({ shears, displacements, drifts }) => ({ shears, displacements, drifts })),
    };
    return { loads: { cases: responses.flatMap(({ cases }) => cases) }, response, Vx, Vy };
  },

  views: ({ inputs, outputs }) =>
    modalViews(inputs.frame, inputs.spectrum, outputs.response, outputs.loads.cases),
});

function traceMass(counted: readonly Counted[], mass: number, trace: Trace): void {
  const terms = (words: typeof en) => counted.map(({ id, share }) => words` + ${share} ${id}`).join('');
  trace({ heading: t('Masses', 'Masas') });
  trace({
    remark: t(
      `The mass is the frame’s own${terms(en)}, lumped at the joints.`,
      `La masa es la propia de la estructura${terms(es)}, concentrada en los nudos.`,
    ),
    clause: 'NCSE-02 3.2',
  });
  trace({ symbol: 'M', label: t('Mass that sways', 'Masa que oscila'), result: q.mass(mass) });
  trace({ remark: METHOD, clause: CLAUSE });
}

function traceResponse(
  axis: Axis,
  { period, shears, displacements }: AxisResponse,
  moved: number,
  trace: Trace,
): void {
  trace({ heading: ALONG[axis], item: `V${axis}` });
  trace({
    symbol: 'T',
    label: t('Period of the mode that moves most mass', 'Periodo del modo que más masa moviliza'),
    result: q.time(period),
  });
  trace({
    symbol: 'm',
    label: t('Mass that the modes move', 'Masa que movilizan los modos'),
    result: q.percent(moved),
    clause: CLAUSE,
  });
  trace({
    symbol: 'V',
    label: t('Combined base shear', 'Cortante basal combinado'),
    result: q.force(shears[0]),
    clause: CLAUSE,
  });
  trace({
    symbol: 'u',
    label: t('Greatest displacement, with the ductility', 'Desplazamiento máximo, con la ductilidad'),
    result: q.mm(Math.max(...displacements)),
  });
}

function leanFactor(
  { level, P, d, V, h, theta }: ReturnType<typeof worstLean>,
  axis: Axis,
  trace?: Trace,
): number {
  if (theta > GREAT_LEAN) {
    const name = axis.toUpperCase();
    throw new Problem(
      t(
        en`Storey ${`${level + 1}`} leans too much along ${name}: P·d/(V·h) is ${theta}, over ${GREAT_LEAN}. Stiffen or brace it.`,
        es`La planta ${`${level + 1}`} se desploma demasiado según ${name}: P·d/(V·h) vale ${theta}, más de ${GREAT_LEAN}. Rigidícela o arriéstrela.`,
      ),
      'frame',
    );
  }
  if (h > 0) {
    trace?.({
      symbol: 'theta',
      label: t(
        `Second-order ratio of storey ${level + 1}, the worst`,
        `Índice de segundo orden de la planta ${level + 1}, la peor`,
      ),
      formula: 'P * d / (V * h)',
      values: { P: q.force(P), d: q.mm(d), V: q.force(V), h: q.length(h) },
      result: q.ratio(theta),
      clause: 'NCSE-02 3',
    });
  }
  return theta < SMALL_LEAN ? 1 : 1 / (1 - theta);
}

function littleMass(axis: Axis, moved: number): Text {
  const name = axis.toUpperCase();
  return t(
    en`The modes move only ${q.percent(moved)} of the mass along ${name}. The rest is taken as one rigid mode.`,
    es`Los modos solo movilizan el ${q.percent(moved)} de la masa según ${name}. El resto se toma como un modo rígido.`,
  );
}

const FACTOR = t(
  'Factor on the forces: 1/(1 − θ) if θ ≥ 0.1, and γa in a plane frame',
  'Coeficiente de las fuerzas: 1/(1 − θ) si θ ≥ 0,1, y γa en un pórtico plano',
);
const METHOD = t(
  'The modes’ storey shears are combined by the complete quadratic rule, with the mass that they leave out as one more mode. The load cases are static forces that give those shears, spread as the modes spread them under the greatest base shear.',
  'Los cortantes por planta de los modos se combinan con la regla cuadrática completa, con la masa no movilizada como un modo más. Las hipótesis son fuerzas estáticas que dan esos cortantes, repartidas como lo hacen los modos con el máximo cortante basal.',
);
const TORSION = t(
  'The force of each level is moved by 1/20 of its breadth, to each side in turn.',
  'La fuerza de cada nivel se desplaza 1/20 de su ancho, a uno y otro lado.',
);
const IN_ITS_PLANE = t(
  'A plane frame takes only the earthquake in its plane. Check the other direction apart, or model the building in 3D.',
  'Un pórtico plano solo recibe el sismo de su plano. Compruebe aparte la otra dirección, o modele el edificio en 3D.',
);
const NO_EARTHQUAKE = t(
  'The site has no ground acceleration. Remove this node, or type ab on the site.',
  'El emplazamiento no tiene aceleración sísmica. Quite este nodo, o indique ab en el emplazamiento.',
);
