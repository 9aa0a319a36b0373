import type { Option, RunContext, Trace } from '@/engine';
import { t, type Text } from '@/text';
import { both, en, es, q, toBase } from '@/units';
import type { UseCategory } from '../loads';
import { readTable, seAeTable } from '../read-table';

export interface Use {
  category: UseCategory;
  label: Text;
  /** Uniform, in kN/m². */
  qk: number;
  /** Concentrated, in kN. */
  Qk: number;
}

const use = (category: UseCategory, qk: number, Qk: number, en: string, es: string): Use => ({
  category,
  qk,
  Qk,
  label: t(en, es),
});

/** DB SE-AE table 3.1. */
export const FLOOR_USES = {
  A1: use('A', 2, 2, 'Dwellings, wards and hotel rooms', 'Viviendas y habitaciones'),
  A2: use('A', 3, 2, 'Box rooms', 'Trasteros'),
  B: use('B', 2, 2, 'Offices', 'Zonas administrativas'),
  C1: use('C', 3, 4, 'Public, with tables and chairs', 'Público, con mesas y sillas'),
  C2: use('C', 4, 4, 'Public, with fixed seats', 'Público, con asientos fijos'),
  C3: use('C', 5, 4, 'Public, with no obstacles', 'Público, sin obstáculos'),
  C4: use('C', 5, 7, 'Gymnasiums', 'Gimnasios'),
  C5: use('C', 5, 4, 'Crowds', 'Zonas de aglomeración'),
  D1: use('D', 5, 4, 'Shops', 'Locales comerciales'),
  D2: use('D', 5, 7, 'Supermarkets', 'Supermercados'),
  E: use('E', 2, 20, 'Light vehicles', 'Vehículos ligeros'),
};

export const ROOF_USES = {
  'G1-light': use(
    'G1',
    0.4,
    1,
    'Maintenance of a light roof on purlins',
    'Conservación, cubierta ligera sobre correas',
  ),
  G1: use('G1', 1, 2, 'Maintenance', 'Conservación'),
  F: use('F', 1, 2, 'Private terrace', 'Cubierta transitable privada'),
};

export const USES = { ...ROOF_USES, ...FLOOR_USES };
export type UseName = keyof typeof USES;

export const IMPOSED = t('Imposed load', 'Sobrecarga de uso');
export const POINT_LOAD = t(
  'Concentrated load, for local checks',
  'Carga concentrada, para comprobaciones locales',
);

/** Note 1 of table 3.1: the uniform load that stands for a vehicle's wheels, by the member that is checked. */
const WHEELS = {
  beams: { load: 1, label: t('Beams, columns and footings', 'Vigas, pilares y zapatas') },
  slabs: { load: 2, label: t('Slabs and continuous ribs', 'Losas y nervios continuos') },
  joists: { load: 3, label: t('Simply supported joists', 'Viguetas biapoyadas') },
};

export type WheelsOn = keyof typeof WHEELS;

export const WHEELS_INPUT = {
  label: t('In a car park, the members checked', 'En un aparcamiento, elementos que se comprueban'),
  help: t(
    'A further 1, 2 or 3 kN/m² stands for the wheels.',
    'Una carga adicional de 1, 2 o 3 kN/m² sustituye a las ruedas.',
  ),
  options: (Object.keys(WHEELS) as WheelsOn[]).map((value) => ({ value, label: WHEELS[value].label })),
  default: 'beams' as const,
};

export function useOptions<Name extends string>(uses: Record<Name, Use>): Option<Name>[] {
  return (Object.keys(uses) as Name[]).map((value) => ({
    value,
    label: both`${value.replace('-light', '')} · ${uses[value].label}`,
  }));
}

/** The load of a use on a roof of some pitch, or on a floor. */
export function imposedLoad(
  name: UseName,
  pitch: number,
  trace?: Trace,
  wheelsOn: WheelsOn = 'beams',
): Omit<Use, 'label'> {
  const { category, label, qk, Qk } = USES[name];
  if (category === 'G1') return maintenance(USES[name], pitch, trace);
  trace?.({
    symbol: 'q_k',
    label: both`${IMPOSED}, ${name}: ${label}`,
    result: q.pressure(qk),
    clause: seAeTable('3.1'),
  });
  trace?.({ symbol: 'Q_k', label: POINT_LOAD, result: q.force(Qk), clause: seAeTable('3.1') });
  return category === 'E' ? withWheels(USES[name], wheelsOn, trace) : { category, qk, Qk };
}

const MAINTENANCE_PITCHES = [20, 40].map((degrees) => toBase(degrees, 'deg'));
const STEEP_ROOF_POINT_LOAD = 2;

function maintenance(
  { label, qk: shallow, Qk: light }: Use,
  pitch: number,
  trace?: Trace,
): Omit<Use, 'label'> {
  const qk = readTable(
    MAINTENANCE_PITCHES,
    [shallow, 0],
    pitch,
    () => ({
      symbol: 'q_k',
      label: t(`${label.en}, on plan`, `${label.es}, en planta`),
      unit: 'kN/m2',
      by: ['alpha', 'deg'],
      clause: seAeTable('3.1'),
    }),
    trace,
  );
  const Qk = qk < shallow ? STEEP_ROOF_POINT_LOAD : light;
  trace?.({ symbol: 'Q_k', label: POINT_LOAD, result: q.force(Qk), clause: seAeTable('3.1') });
  return { category: qk > 0 ? 'G1' : 'G2', qk, Qk };
}

/** A vehicle's wheels act with the uniform load, and note 1 of the table lets a further uniform load stand for them. */
function withWheels(
  { category, qk: uniform, Qk }: Use,
  wheelsOn: WheelsOn,
  trace?: Trace,
): Omit<Use, 'label'> {
  const { load: wheels, label } = WHEELS[wheelsOn];
  trace?.({
    symbol: 'q_E',
    label: t(
      `With the wheels spread, for ${label.en.toLowerCase()} only`,
      `Con las ruedas repartidas, solo para ${label.es.toLowerCase()}`,
    ),
    formula: 'q_k + q_w',
    values: { q_k: q.pressure(uniform), q_w: q.pressure(wheels) },
    result: q.pressure(uniform + wheels),
    clause: seAeTable('3.1'),
  });
  return { category, qk: uniform + wheels, Qk };
}

function belowTable(tabulated: number): Text {
  const least = q.pressure(tabulated);
  return t(
    en`DB SE-AE table 3.1 asks for at least ${least} for this use. Raise the load, or change the use.`,
    es`La tabla 3.1 del DB SE-AE pide al menos ${least} para este uso. Aumente la carga o cambie el uso.`,
  );
}

/** Warns if the load is lighter than `tabulated`, which is 0 for a use that the table leaves out. */
export function typedImposed(qk: number, tabulated: number, { trace, warn }: RunContext): number {
  if (qk < tabulated) warn(belowTable(tabulated), 'imposed');
  trace?.({
    symbol: 'q',
    label: t('Imposed load, as typed', 'Sobrecarga de uso, impuesta'),
    result: q.pressure(qk),
  });
  return qk;
}
