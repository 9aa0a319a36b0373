import { defineNode, input, output } from '@/engine';
import { Problem, t } from '@/text';
import type { Table } from '@/views';
import { type FrameLoad, type LoadCase, LOADS } from '../loads';
import { COLUMNS, readFrameLoads } from './read-loads';

const CASE = t('Load case', 'Hipótesis');

const KINDS = [
  { value: 'permanent', label: t('Permanent', 'Permanente') },
  { value: 'imposed', label: t('Imposed', 'Sobrecarga de uso') },
  { value: 'snow', label: t('Snow', 'Nieve') },
  { value: 'wind', label: t('Wind', 'Viento') },
  { value: 'accidental', label: t('Accidental', 'Accidental') },
] as const;

const USUAL_NAMES = { permanent: 'Gd', imposed: 'Qd', snow: 'Sd', wind: 'Wd', accidental: 'Ad' };

export default defineNode({
  type: 'loads.direct',
  category: 'actions',
  title: t('Direct loads', 'Cargas directas'),
  help: t(
    'One load case of line loads, forces and moments on the groups, bars and joints of a frame, by their names.',
    'Una hipótesis con cargas lineales, fuerzas y momentos sobre los grupos, barras y nudos de una estructura, por su nombre.',
  ),
  keywords: 'member joint point line load case puntual lineal repartida nudo barra hipótesis',
  inputs: {
    kind: input.choice({ label: t('Action', 'Acción'), options: KINDS, default: 'permanent', main: true }),
    table: input.text({
      label: t('Loads', 'Cargas'),
      help: t(
        'A row a load. q is in kN per metre of bar, and varies to q2; F is in kN; M is in kN·m, on joints. The direction is down, unless it is X, Y, Z, or "local" x, y or z. Positions are metres from the bar’s start; F acts at "from".',
        'Una fila por carga. q va en kN por metro de barra, y varía hasta q2; F en kN; M en kN·m, en nudos. La dirección es hacia abajo, salvo que sea X, Y, Z, o x, y, z «local». Las posiciones son metros desde el inicio de la barra; F actúa en «desde».',
      ),
      default: 'on; q; F; direction; from; to\nbeams; 10',
      multiline: true,
      columns: Object.values(COLUMNS).map(({ name }) => name),
      main: true,
    }),
    name: input.optionalText({
      label: t('Name in the combinations', 'Nombre en las combinaciones'),
      auto: t('by the action', 'según la acción'),
      group: CASE,
    }),
    selfWeight: input.flag({
      label: t('If permanent, add the frame’s weight', 'Si es permanente, añadir el peso propio'),
      help: t(
        'It is counted once, however many cases ask for it.',
        'Se cuenta una sola vez, aunque lo pidan varias hipótesis.',
      ),
      default: true,
      group: CASE,
    }),
    category: input.choice({
      label: t('If imposed, its use', 'Si es de uso, su categoría'),
      options: [
        { value: 'A', label: t('A · Dwellings', 'A · Residencial') },
        { value: 'B', label: t('B · Offices', 'B · Administrativo') },
        { value: 'C', label: t('C · Public', 'C · Acceso al público') },
        { value: 'D', label: t('D · Shops', 'D · Comercial') },
        { value: 'E', label: t('E · Light vehicles', 'E · Vehículos ligeros') },
        { value: 'G1', label: t('G1 · Roof maintenance', 'G1 · Conservación de cubierta') },
        { value: 'storage', label: t('Store', 'Almacén') },
      ],
      default: 'C',
      group: CASE,
    }),
    highAltitude: input.flag({
      label: t('If snow, above 1000 m', 'Si es nieve, a más de 1000 m'),
      default: false,
      group: CASE,
    }),
    group: input.optionalText({
      label: t('Group of alternatives', 'Grupo de alternativas'),
      help: t(
        'Variable cases of one group never act together.',
        'Las hipótesis variables de un grupo nunca actúan juntas.',
      ),
      auto: t('none', 'ninguno'),
      group: CASE,
    }),
  },
  outputs: { loads: output.object(LOADS, { main: true }) },

  run(
    { kind, table, name = USUAL_NAMES[kind], selfWeight, category, highAltitude, group },
    { units, inform },
  ) {
    if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) throw new Problem(BAD_NAME, 'name');
    const onFrame = readFrameLoads(table, units);
    if (onFrame.length === 0 && !(kind === 'permanent' && selfWeight)) throw new Problem(NO_LOADS, 'table');
    const isWeather = kind === 'wind' || kind === 'snow';
    if (isWeather && !group) inform(ALTERNATIVE, 'group');
    const loadCase: LoadCase = {
      id: name,
      label: KINDS.filter(({ value }) => value === kind)[0].label,
      kind,
      surfaceLoads: [],
      onFrame,
      ...(kind === 'permanent' ? { selfWeight } : group && { group }),
      ...(kind === 'imposed' && { category, use: category }),
      ...(kind === 'snow' && { highAltitude }),
    };
    return { loads: { cases: [loadCase] } };
  },

  views: ({ outputs }) => [
    {
      id: 'loads',
      title: t('Loads', 'Cargas'),
      kind: 'table',
      build: () => loadsTable(outputs.loads.cases[0].onFrame ?? []),
    },
  ],
});

const BAD_NAME = t(
  'Use one word that starts with a letter, such as Q2.',
  'Use una sola palabra que empiece por letra, como Q2.',
);
const NO_LOADS = t('The table has no load. Add a row.', 'La tabla no tiene cargas. Añada una fila.');
const ALTERNATIVE = t(
  'This case is an alternative to the other cases of its action, and is never added to them.',
  'Esta hipótesis es alternativa a las demás de su acción, y nunca se suma a ellas.',
);

function loadsTable(loads: readonly FrameLoad[]): Table {
  const { on, direction, q, q2, F, M, from, to } = COLUMNS;
  const figures = [q, q2, F, M, from, to].map(({ name, unit }) => ({ label: name, unit, decimals: 2 }));
  return {
    kind: 'table',
    columns: [{ label: on.name }, { label: direction.name }, ...figures],
    rows: loads.map((load) => {
      const ifIs = (kind: FrameLoad['kind'], value?: number) => (load.kind === kind ? (value ?? null) : null);
      const values = [
        ifIs('line', load.value),
        ifIs('line', load.endValue),
        ifIs('force', load.value),
        ifIs('moment', load.value),
      ];
      return { cells: [load.on, load.direction, ...values, load.from ?? null, load.to ?? null] };
    }),
    caption: t(
      'Z points up. Small letters are the bar’s own axes.',
      'Z apunta hacia arriba. Las minúsculas son los ejes de la barra.',
    ),
  };
}
