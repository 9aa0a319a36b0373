import type { Trace, WorkingEntry } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { both, q } from '@/units';
import type { Building } from '@nodes/site/building';
import { type Approach, approachFrom, type Side, WIND_FROM } from './approach';
import {
  DEGREE,
  ON_ROW,
  PRESSURE,
  type RoofCoefficients,
  roofCoefficients,
  SUCTION,
  wallCoefficients,
} from './coefficients';
import type { Wind } from './exposure';
import { internalCoefficients, type Openings, requireClosed } from './internal';
import type { RoofTable } from './tables/roofs';
import { type Arrangement, frictionStep, peakPressure, windLoad } from './wind-case';
import { FACES, isFlat, type RoofZone, roofZones, wallZones, type Zone } from './zones';

type Sign = keyof RoofCoefficients;

export interface ClosedOptions {
  sides: readonly Side[];
  loadedArea: number;
  roofSigns: Sign | 'both';
  /** Without it there is no internal pressure. Without `openings`, they are taken as unknown. */
  internal?: { openings?: Openings; height: number };
  friction: number;
  /** The heights at which the exposure is read. Gables go with the roof. */
  wallHeight: number;
  roofHeight: number;
}

/** qb·ce for each part of the building. */
interface Pressures {
  wall: number;
  roof: number;
  inside: number;
}

/** The sign that each face of the roof takes in one load case. */
interface RoofState {
  signs: Partial<Record<RoofZone['face'], Sign>>;
  details: Text[];
}

type RatedZone = RoofZone & { cp: RoofCoefficients };

const FACE_ORDER = ['windward', 'leeward', 'zoneI'] as const;
const SIGN_NAMES: Record<Sign, Text> = { suction: SUCTION, pressure: PRESSURE };

/** The wind on a single-storey building with walls, zone by zone. */
export function closedBuilding(
  wind: Wind,
  building: Building,
  options: ClosedOptions,
  trace?: Trace,
): Arrangement[] {
  if (options.internal?.openings) requireClosed(options.internal.openings, building);
  if (building.spans > 1 && building.pitch > 45 * DEGREE + ON_ROW) throw valleyTooSteep();
  if (trace) readingsOf(building, options).forEach((entry) => trace(entry));
  const pressures = pressuresOn(wind, options, trace);
  const rate = roofRater(building, options.loadedArea, trace);

  return options.sides.flatMap((side) => {
    trace?.({ heading: WIND_FROM[side] });
    const approach = approachFrom(side, building, trace);
    traceZoneSize(approach, trace);
    const wallCp = wallCoefficients(approach.slenderness, options.loadedArea, trace);
    const walls = wallZones(building, approach);
    const roof = roofZones(building, approach).map((zone): RatedZone => ({ ...zone, cp: rate(zone) }));
    const inside = options.internal
      ? internalCoefficients(options.internal.openings, approach, wallCp, trace)
      : [0];

    const arrange = ({ signs, details }: RoofState, cpi: number): Arrangement => {
      const load = (zone: Zone, qp: number, cpe: number) =>
        windLoad(zone, qp * cpe - pressures.inside * cpi, side, qp * options.friction);
      const loads = [
        ...walls.map((zone) =>
          load(zone, isGable(zone) ? pressures.roof : pressures.wall, wallCp[zone.name]),
        ),
        ...roof.map((zone) => load(zone, pressures.roof, zone.cp[signs[zone.face] ?? 'suction'] ?? 0)),
      ];
      return { side, details: [...details, ...insideDetail(cpi)], loads };
    };
    return roofStates(roof, options.roofSigns).flatMap((state) => inside.map((cpi) => arrange(state, cpi)));
  });
}

function pressuresOn(
  wind: Wind,
  { wallHeight, roofHeight, internal }: ClosedOptions,
  trace?: Trace,
): Pressures {
  trace?.({ heading: t('Exposure', 'Exposición') });
  const same = wallHeight === roofHeight;
  const roofLabel = same
    ? t('Height for the walls and the roof', 'Altura para fachadas y cubierta')
    : t('Height for the roof and the gables', 'Altura para cubierta y hastiales');
  const roof = peakPressure(wind, roofHeight, roofLabel, trace);
  const wall = same
    ? roof
    : peakPressure(
        wind,
        wallHeight,
        t('Height for the side walls', 'Altura para las fachadas laterales'),
        trace,
      );
  const insideLabel = t(
    'Height of the openings, for the internal pressure',
    'Altura de los huecos, para la presión interior',
  );
  return { wall, roof, inside: internal ? peakPressure(wind, internal.height, insideLabel, trace) : 0 };
}

/** Reads each zone's coefficients once, so that the working does not repeat them for a mirrored wind. */
function roofRater(
  { pitch }: Building,
  loadedArea: number,
  trace?: Trace,
): (zone: RoofZone) => RoofCoefficients {
  const known = new Map<object, RoofCoefficients>();
  const read = (table: RoofTable, name: string, at: number) => {
    const found =
      known.get(table.zones[name]) ?? roofCoefficients(table, name, { pitch: at, loadedArea }, trace);
    known.set(table.zones[name], found);
    return found;
  };
  return ({ table, name, trough }) => {
    const own = read(table, name, pitch);
    if (!trough) return own;
    const other = read(trough.table, trough.name, -pitch);
    return {
      suction: Math.min(own.suction ?? 0, other.suction ?? 0),
      pressure: other.pressure === undefined ? own.pressure : Math.max(own.pressure ?? 0, other.pressure),
    };
  };
}

/** Each face takes each sign that its table gives, whatever sign the other takes. */
function roofStates(roof: RatedZone[], wanted: Sign | 'both'): RoofState[] {
  const faces = FACE_ORDER.filter((face) => roof.some((zone) => zone.face === face));
  if (wanted !== 'both') {
    const only = t(`roof ${SIGN_NAMES[wanted].en} only`, `solo ${SIGN_NAMES[wanted].es} en cubierta`);
    return [{ signs: Object.fromEntries(faces.map((face) => [face, wanted])), details: [only] }];
  }

  let states: RoofState[] = [{ signs: {}, details: [] }];
  for (const face of faces) {
    const isGiven = (sign: Sign) => roof.some((zone) => zone.face === face && zone.cp[sign] !== undefined);
    const given = (['suction', 'pressure'] as const).filter(isGiven);
    states = states.flatMap(({ signs, details }) =>
      given.map((sign) => ({
        signs: { ...signs, [face]: sign },
        details: given.length > 1 ? [...details, both`${SIGN_NAMES[sign]} ${FACES[face]}`] : details,
      })),
    );
  }
  return states;
}

function isGable({ surface }: Zone): boolean {
  return surface.normal[0] === 0;
}

function insideDetail(cpi: number): Text[] {
  if (cpi === 0) return [];
  return [cpi > 0 ? t('internal pressure', 'presión interior') : t('internal suction', 'succión interior')];
}

function traceZoneSize({ b, h, e }: Approach, trace?: Trace): void {
  trace?.({
    symbol: 'e',
    label: t('Length that sets the zones', 'Longitud que define las zonas'),
    formula: 'min(b, 2 * h)',
    values: { b: q.length(b), h: q.length(h) },
    result: q.length(e),
    clause: 'DB SE-AE D.3',
  });
}

function readingsOf(building: Building, { internal, friction }: ClosedOptions): WorkingEntry[] {
  const entries: WorkingEntry[] = [
    {
      remark: t(
        'Each zone takes its external pressure less the internal one. Where a table gives two signs, each face of the roof takes each in turn. Coefficients that two winds share are shown once.',
        'Cada zona recibe su presión exterior menos la interior. Donde una tabla da dos signos, cada cara de la cubierta toma uno y otro. Los coeficientes comunes a dos vientos se muestran una vez.',
      ),
      clause: 'DB SE-AE D.3',
    },
  ];
  if (isFlat(building)) {
    const remark = t(
      'A roof of 5° or less is flat. Its eaves are taken as sharp.',
      'Una cubierta de 5° o menos es plana. Se toman bordes con aristas.',
    );
    entries.push({ remark, clause: 'DB SE-AE D.3' });
  } else if (building.spans > 1) {
    const remark = t(
      'The slopes take the coefficients of a duopitch roof, with no reduction downwind. Those of a trough roof hold where they are greater: its zones F, G and H on a slope that falls to a valley, J and I on one that rises from it, and H on the last slope.',
      'Los faldones toman los coeficientes de cubierta a dos aguas, sin reducción a sotavento. Los de pendiente negativa rigen si son mayores: sus zonas F, G y H en el faldón que baja a una limahoya, J e I en el que sube desde ella, y H en el último faldón.',
    );
    entries.push({ remark, clause: 'DB SE-AE D.3' });
  }
  if (internal)
    entries.push({ remark: internal.openings ? KNOWN_OPENINGS : UNKNOWN_OPENINGS, clause: 'DB SE-AE 3.3.5' });
  if (friction > 0) entries.push(frictionStep(friction));
  return entries;
}

const UNKNOWN_OPENINGS = t(
  'No openings are given, so each wind takes both ends of table 3.6. One dominant opening can give more: type the openings to cover it.',
  'No se indican huecos, así que cada viento toma los dos extremos de la tabla 3.6. Un hueco dominante puede dar más: escriba los huecos para tenerlo en cuenta.',
);

const KNOWN_OPENINGS = t(
  'Each wind takes the greatest and the least internal pressure that the openings allow. An opening in a wall along the wind is taken to lie in zone B.',
  'Cada viento toma la mayor y la menor presión interior que permiten los huecos. Un hueco en una fachada paralela al viento se supone en la zona B.',
);

function valleyTooSteep(): Problem {
  return new Problem(
    t(
      'DB SE-AE table D.6 gives the wind on a valley between slopes of up to 45°. Lower the pitch.',
      'La tabla D.6 del DB SE-AE da el viento en limahoyas entre faldones de hasta 45°. Reduzca la pendiente.',
    ),
    'building',
  );
}
