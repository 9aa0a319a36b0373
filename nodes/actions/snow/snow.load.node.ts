import { defineNode, input, output, type Trace, type ViewOffer } from '@/engine';
import { Problem, t } from '@/text';
import { q } from '@/units';
import { DB_SE_AE } from '@nodes/shared/codes';
import { BUILDING } from '@nodes/site/building';
import { SITE } from '@nodes/site/site';
import { LOADS } from '../loads';
import { caseView } from '../pictures/cases';
import { loadSection } from '../pictures/section';
import { altitudePlot } from './altitude-plot';
import { snowCases } from './cases';
import { GROUND_LOAD, groundSnow, isHigh } from './ground';
import { drift, fillsValley, heldFactor, iceLoad, SHAPE_FACTOR, slidingFactor, valleyFactor } from './shape';

const ROOF_LOAD = t('Snow on the roof, on plan', 'Nieve en cubierta, en planta');
const ROOF = t('Roof', 'Cubierta');
const ABOVE = t('A higher roof beside it', 'Cubierta contigua más alta');
const SHORTCUTS = t('Shortcuts', 'Simplificaciones');

const EXPOSURE = { normal: 1, sheltered: 0.8, exposed: 1.2 };

export default defineNode({
  type: 'snow.load',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Snow', 'Nieve'),
  help: t(
    'The snow on a roof. With a building it gives the load cases, with their valleys, drifts and ice.',
    'La nieve sobre una cubierta. Con un edificio da las hipótesis, con sus limahoyas, acumulaciones y hielo.',
  ),
  keywords: 'drift valley ice sobrecarga acumulación limahoya hielo',
  inputs: {
    site: input.object(SITE),
    building: input.optionalObject(BUILDING),
    exposure: input.choice({
      label: t('Exposure to the wind', 'Exposición al viento'),
      options: [
        { value: 'normal', label: t('Normal', 'Normal') },
        { value: 'sheltered', label: t('Sheltered (−20 %)', 'Protegida (−20 %)') },
        { value: 'exposed', label: t('Very exposed (+20 %)', 'Muy expuesta (+20 %)') },
      ],
      default: 'normal',
      main: true,
    }),
    pitch: input.optionalQuantity({
      label: t('Roof pitch', 'Pendiente de cubierta'),
      symbol: 'alpha',
      unit: 'deg',
      min: 0,
      max: 90,
      auto: t("the building's, or flat", 'la del edificio, o plana'),
      group: ROOF,
    }),
    held: input.flag({
      label: t('Snow cannot slide off', 'Deslizamiento impedido'),
      help: t('By a parapet or by snow guards.', 'Por un peto o por paranieves.'),
      default: false,
      group: ROOF,
    }),
    overhang: input.flag({
      label: t('The eaves overhang', 'Los aleros vuelan'),
      help: t('Above 1000 m, ice hangs from them.', 'Por encima de 1000 m, se forma hielo en su borde.'),
      default: true,
      group: ROOF,
    }),
    upperRun: input.optionalQuantity({
      label: t('Length of its slope, on plan', 'Longitud de su faldón, en planta'),
      symbol: 'L',
      unit: 'm',
      above: 0,
      auto: t('there is none', 'no hay'),
      group: ABOVE,
    }),
    upperPitch: input.quantity({
      label: t('Its pitch', 'Su pendiente'),
      unit: 'deg',
      default: 45,
      min: 0,
      max: 90,
      group: ABOVE,
    }),
    upperSide: input.choice({
      label: t('It stands on the', 'Queda a la'),
      options: [
        { value: 'left', label: t('Left', 'Izquierda') },
        { value: 'right', label: t('Right', 'Derecha') },
      ],
      default: 'right',
      group: ABOVE,
    }),
    groundLoad: input.optionalQuantity({
      label: GROUND_LOAD,
      symbol: 's_k',
      help: t(
        'From a by-law or measured data. The flat roof of a storeyed building below 1000 m may take 1 kN/m².',
        'Según ordenanza o datos empíricos. La cubierta plana de un edificio de pisos por debajo de 1000 m puede tomar 1 kN/m².',
      ),
      unit: 'kN/m2',
      min: 0,
      auto: t('by the code', 'según la norma'),
      override: true,
      group: SHORTCUTS,
    }),
    unsymmetrical: input.flag({
      label: t('Unsymmetrical cases', 'Hipótesis asimétricas'),
      default: true,
      override: true,
      group: SHORTCUTS,
    }),
  },
  outputs: {
    loads: output.optionalObject(LOADS, {
      needs: t('Wire a building to get its load cases.', 'Conecte un edificio para obtener sus hipótesis.'),
    }),
    sk: output.quantity({ label: GROUND_LOAD, symbol: 's_k', unit: 'kN/m2' }),
    mu: output.quantity({ label: SHAPE_FACTOR, symbol: 'mu', unit: '' }),
    qn: output.quantity({ label: ROOF_LOAD, symbol: 'q_n', unit: 'kN/m2', main: true }),
  },

  run(inputs, { trace }) {
    const { site, building, groundLoad, upperRun } = inputs;
    if (building && inputs.pitch !== undefined && Math.abs(inputs.pitch - building.pitch) > 1e-4)
      throw twoPitches();
    const pitch = building?.pitch ?? inputs.pitch ?? 0;

    if (groundLoad !== undefined)
      trace?.({ symbol: 's_k', label: GROUND_LOAD, result: q.pressure(groundLoad) });
    const sk = groundLoad ?? groundSnow(site, trace);
    const exposure = EXPOSURE[inputs.exposure];
    // Snow cannot slide off a roof that slopes towards a higher one.
    const mu = inputs.held || upperRun !== undefined ? heldFactor(trace) : slidingFactor(pitch, trace);
    const qn = roofLoad(mu, sk, exposure, trace);
    if (!building) return { loads: undefined, sk, mu, qn };

    const hasValleys = building.spans > 1 && !building.levels;
    const highAltitude = isHigh(site);
    if (inputs.unsymmetrical && building.roof !== 'monopitch')
      trace?.({ remark: HALVING, clause: 'DB SE-AE 3.5.3' });
    const valley = hasValleys ? valleyFactor(pitch, trace) * exposure * sk : 0;
    const cases = snowCases(building, {
      outer: qn,
      inner: fillsValley(pitch) ? valley : exposure * sk,
      valley,
      ice: highAltitude && inputs.overhang ? iceLoad(mu, sk, trace) : 0,
      drift:
        upperRun === undefined
          ? undefined
          : {
              side: inputs.upperSide,
              load: drift({ run: upperRun, pitch: inputs.upperPitch }, exposure * sk, trace),
            },
      unsymmetrical: inputs.unsymmetrical,
      highAltitude,
    });
    return { loads: { cases }, sk, mu, qn };
  },

  views({ inputs: { site, building }, outputs: { loads, sk } }) {
    const altitude: ViewOffer = {
      id: 'altitude',
      title: t('Snow by altitude', 'Nieve según la altitud'),
      kind: 'picture',
      build: () => altitudePlot(site, sk),
    };
    if (!building || !loads) return [{ ...altitude, thumbnail: true }];
    const section = caseView('section', t('On the roof', 'En la cubierta'), loads.cases, (each) =>
      loadSection(building, each),
    );
    return [{ ...section, thumbnail: true }, altitude];
  },
});

function roofLoad(mu: number, sk: number, exposure: number, trace?: Trace): number {
  const qn = exposure * mu * sk;
  trace?.({
    symbol: 'q_n',
    label: ROOF_LOAD,
    formula: exposure === 1 ? 'mu * s_k' : `${exposure} * mu * s_k`,
    values: { mu: q.ratio(mu), s_k: q.pressure(sk) },
    result: q.pressure(qn),
    clause: 'DB SE-AE 3.5.1 (3.2)',
  });
  return qn;
}

const HALVING = t(
  'The wind moves snow, so further cases halve it on the slopes of each side in turn, and on alternate spans.',
  'El viento desplaza la nieve, así que otras hipótesis la reducen a la mitad en los faldones de cada lado, y en naves alternas.',
);

function twoPitches(): Problem {
  return new Problem(
    t(
      "The typed pitch is not the building's. Clear it, to take the building's.",
      'La pendiente escrita no es la del edificio. Bórrela, para tomar la del edificio.',
    ),
    'pitch',
  );
}
