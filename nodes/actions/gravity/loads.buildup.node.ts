import { defineNode, input, output, type Trace } from '@/engine';
import { Problem, t } from '@/text';
import { q } from '@/units';
import type { Table } from '@/views';
import { DB_SE_AE } from '@nodes/shared/codes';
import { seAeTable } from '../read-table';
import { type Material, type MaterialName, MATERIALS } from './weights';

const SLOTS = [1, 2, 3, 4, 5] as const;
type Slot = (typeof SLOTS)[number];

type TypedLayers = Record<`layer${Slot}`, MaterialName | undefined> &
  Record<`thickness${Slot}`, number | undefined> & { lightest: boolean; other: number };

interface Layer {
  material: Material;
  /** As tabulated: for each m², or for each m³ if the layer has a thickness. */
  unitWeight: number;
  thickness?: number;
  weight: number;
}

const WEIGHT = t('Weight of the build-up', 'Peso del conjunto');
const OTHER = t('Ceiling, services and others', 'Falso techo, instalaciones y otros');
const OPTIONS = (Object.keys(MATERIALS) as MaterialName[]).map((value) => ({
  value,
  label: MATERIALS[value].label,
}));

const nameOf = (slot: Slot) => t(`Layer ${slot}`, `Capa ${slot}`);

const materialIn = (slot: Slot) =>
  input.optionalChoice({
    label: nameOf(slot),
    options: OPTIONS,
    auto: t('none', 'ninguna'),
    main: slot <= 2,
    group: nameOf(slot),
  });

const thicknessOf = (slot: Slot) =>
  input.optionalQuantity({
    label: t('Thickness', 'Espesor'),
    unit: 'mm',
    above: 0,
    auto: t('as tabulated', 'el de la tabla'),
    group: nameOf(slot),
  });

export default defineNode({
  type: 'loads.buildup',
  category: 'actions',
  codes: [DB_SE_AE],
  title: t('Build-up', 'Peso por capas'),
  help: t(
    "The weight of a floor, a roof or a wall, layer by layer from the code's tables. Wire it to the roof or floor loads.",
    'El peso de un forjado, una cubierta o un cerramiento, capa a capa según las tablas de la norma. Conéctelo a las cargas de cubierta o de forjado.',
  ),
  keywords: 'dead permanent layers materials weights peso propio permanente materiales solado forjado',
  inputs: {
    other: input.quantity({ label: OTHER, unit: 'kN/m2', default: 0, min: 0 }),
    lightest: input.flag({
      label: t('The lighter end of each range', 'El menor valor de cada intervalo'),
      help: t(
        'For a weight that holds a roof down against the wind.',
        'Para un peso que sujeta la cubierta frente al viento.',
      ),
      default: false,
    }),
    layer1: materialIn(1),
    thickness1: thicknessOf(1),
    layer2: materialIn(2),
    thickness2: thicknessOf(2),
    layer3: materialIn(3),
    thickness3: thicknessOf(3),
    layer4: materialIn(4),
    thickness4: thicknessOf(4),
    layer5: materialIn(5),
    thickness5: thicknessOf(5),
  },
  outputs: { weight: output.quantity({ label: WEIGHT, symbol: 'g_k', unit: 'kN/m2', main: true }) },

  run(inputs, { trace, warn }) {
    const layers = layersOf(inputs);
    const weight = totalOf(layers, inputs.other);
    if (weight === 0)
      warn(t('It weighs nothing yet. Choose its layers.', 'Aún no pesa nada. Elija sus capas.'), 'layer1');
    if (trace) traceLayers(layers, inputs.other, trace);
    return { weight };
  },

  views: ({ inputs }) => [
    {
      id: 'layers',
      title: t('Layers', 'Capas'),
      kind: 'table',
      build: () => layerTable(layersOf(inputs), inputs.other),
    },
  ],
});

function layersOf(typed: TypedLayers): Layer[] {
  return SLOTS.flatMap((slot) => {
    const [name, thickness] = [typed[`layer${slot}`], typed[`thickness${slot}`]];
    const material = name && MATERIALS[name];
    if (material?.byVolume && thickness === undefined) throw new Problem(NEEDS_THICKNESS, `thickness${slot}`);
    if (!material?.byVolume && thickness !== undefined) throw new Problem(NO_THICKNESS, `thickness${slot}`);
    if (!material) return [];
    const unitWeight = typed.lightest ? material.least : material.most;
    return [{ material, unitWeight, thickness, weight: unitWeight * (thickness ?? 1) }];
  });
}

function totalOf(layers: Layer[], other: number): number {
  return layers.reduce((sum, { weight }) => sum + weight, other);
}

function traceLayers(layers: Layer[], other: number, trace: Trace): void {
  const values = Object.fromEntries(
    layers.map(({ weight }, index) => [`g_${index + 1}`, q.pressure(weight)]),
  );
  for (const [index, { material, unitWeight, thickness, weight }] of layers.entries()) {
    trace({
      symbol: `g_${index + 1}`,
      label: material.label,
      ...(thickness !== undefined && {
        formula: 'gamma * e',
        values: { gamma: q.unitWeight(unitWeight), e: q.mm(thickness) },
      }),
      result: q.pressure(weight),
      clause: seAeTable(material.table),
    });
  }
  if (other > 0 || layers.length === 0) {
    values.g_0 = q.pressure(other);
    trace({ symbol: 'g_0', label: OTHER, result: values.g_0 });
  }
  const formula = Object.keys(values).join(' + ');
  trace({ symbol: 'g_k', label: WEIGHT, formula, values, result: q.pressure(totalOf(layers, other)) });
}

function layerTable(layers: Layer[], other: number): Table {
  return {
    kind: 'table',
    columns: [
      { label: t('Layer', 'Capa') },
      { label: t('Thickness', 'Espesor'), unit: 'mm', decimals: 0 },
      { label: t('Weight', 'Peso'), unit: 'kN/m2', decimals: 2 },
    ],
    rows: [
      ...layers.map(({ material, thickness, weight }) => ({
        cells: [material.label, thickness ?? null, weight],
      })),
      ...(other > 0 ? [{ cells: [OTHER, null, other] }] : []),
      { cells: [t('Total', 'Total'), null, totalOf(layers, other)], mark: 'total' },
    ],
  };
}

const NEEDS_THICKNESS = t(
  'This material is weighed by volume. Type its thickness.',
  'Este material se pesa por volumen. Escriba su espesor.',
);

const NO_THICKNESS = t(
  'This layer takes no thickness. Clear it, or choose a material that is weighed by volume.',
  'Esta capa no admite espesor. Bórrelo, o elija un material que se pese por volumen.',
);
