import { definePortType, type ViewOffer } from '@/engine';
import type { NaturalMode } from '@/solver';
import { t } from '@/text';
import { both, en, es, q } from '@/units';
import type { Column, Table } from '@/views';
import type { LoadCase } from '@nodes/actions/loads';
import { designAcceleration, type Spectrum } from '@nodes/actions/seismic/spectrum';
import type { Frame } from '../frame';
import { namedLoads } from '../loads/named-loads';
import { modeDrawing } from '../pictures/deformed';
import { framePicture } from '../pictures/frame-views';
import { loadsDrawing } from '../pictures/loads-drawing';
import { total } from './lumps';
import type { AxisResponse } from './response';

export interface ModalResponse {
  mass: number;
  levels: { height: number; mass: number }[];
  modes: NaturalMode[];
  /** Along X and, in 3D, along Y. */
  axes: Pick<AxisResponse, 'shears' | 'displacements' | 'drifts'>[];
}

export const MODAL_RESPONSE = definePortType<ModalResponse>({
  id: 'modal-response',
  label: t('Modal response', 'Respuesta modal'),
  colour: 'orange',
  summarise: ({ modes }) => both`T₁ = ${q.time(modes[0].period)}`,
  toJson: ({ modes, ...response }) => ({ ...response, modes: modes.map(({ shape, ...mode }) => mode) }),
});

const symbol = (label: string, unit: string, decimals: number): Column => ({
  label,
  symbol: true,
  unit,
  decimals,
});

export function modalViews(
  frame: Frame,
  spectrum: Spectrum,
  response: ModalResponse,
  cases: readonly LoadCase[],
): ViewOffer[] {
  const { modes } = response;
  const mode = (choice: string) => {
    const { shape, period } = modes[Number(choice) - 1];
    return modeDrawing(frame, shape, both`T = ${q.time(period)}`);
  };
  const forces = (choice: string) => {
    const action = cases.find(({ id }) => id === choice) ?? cases[0];
    return loadsDrawing(frame, { name: action.id, action, loads: namedLoads(frame, action) });
  };
  return [
    {
      id: 'modes',
      title: t('Modes', 'Modos'),
      thumbnail: true,
      choices: modes.map((_, index) => ({
        value: `${index + 1}`,
        label: t(`Mode ${index + 1}`, `Modo ${index + 1}`),
      })),
      ...framePicture(frame, mode),
    },
    {
      id: 'forces',
      title: t('Forces', 'Fuerzas'),
      choices: cases.map(({ id, label }) => ({ value: id, label })),
      ...framePicture(frame, forces),
    },
    {
      id: 'participation',
      title: t('Mass participation', 'Masa participante'),
      kind: 'table',
      build: () => modesTable(response, spectrum),
    },
    {
      id: 'storeys',
      title: t('By storey', 'Por planta'),
      kind: 'table',
      build: () => storeysTable(response),
    },
  ];
}

function modesTable({ modes, mass, axes }: ModalResponse, spectrum: Spectrum): Table {
  const rows = modes.map(({ period, effectiveMass }, index) => ({
    cells: [
      `${index + 1}`,
      period,
      designAcceleration(spectrum, period),
      ...axes.map((_, axis) => effectiveMass[axis] / mass),
    ],
  }));
  const sums = axes.map((_, axis) => total(modes, ({ effectiveMass }) => effectiveMass[axis]) / mass);
  return {
    kind: 'table',
    columns: [
      { label: t('Mode', 'Modo') },
      symbol('T', 's', 3),
      symbol('a', 'm/s2', 3),
      ...axes.map((_, axis) => symbol(`m_${'xy'[axis]}`, '%', 1)),
    ],
    rows: [...rows, { cells: [t('Total', 'Total'), null, null, ...sums], mark: 'total' }],
    caption: t(
      en`The design acceleration of each mode, and the part of the ${q.mass(mass)} that it moves.`,
      es`La aceleración de cálculo de cada modo, y la parte que moviliza de ${q.mass(mass)}.`,
    ),
  };
}

function storeysTable({ levels, axes }: ModalResponse): Table {
  const ofAxis = (name: string) => [
    symbol(`V_${name}`, 'kN', 1),
    symbol(`u_${name}`, 'mm', 1),
    symbol(`d_${name}`, 'mm', 1),
  ];
  const rows = levels.map(({ height, mass }, level) => ({
    cells: [
      `${level + 1}`,
      height,
      mass,
      ...axes.flatMap(({ shears, displacements, drifts }) => [
        shears[level],
        displacements[level],
        drifts[level],
      ]),
    ],
  }));
  return {
    kind: 'table',
    columns: [
      { label: t('Level', 'Nivel') },
      symbol('h', 'm', 2),
      symbol('M', 't', 1),
      ...axes.flatMap((_, axis) => ofAxis('xy'[axis])),
    ],
    rows: rows.reverse(),
    caption: t(
      'The shear V below each level, and its mean displacement u and drift d, which include the ductility.',
      'El cortante V bajo cada nivel, y su desplazamiento medio u y su desplome d, que incluyen la ductilidad.',
    ),
  };
}
