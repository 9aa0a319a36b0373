// The climate of Spain, from DB SE-AE (2009).
import { interpolate } from '@nodes/shared/interpolate';

/** A value at each altitude, for each winter zone from 1 to 7. A zone's row ends where the code's does. */
export interface ByWinterZone {
  altitudes: readonly number[];
  zones: readonly (readonly number[])[];
}

/** Table E.2, in kN/m². */
export const GROUND_SNOW: ByWinterZone = {
  altitudes: [0, 200, 400, 500, 600, 700, 800, 900, 1000, 1200, 1400, 1600, 1800, 2200],
  zones: [
    [0.3, 0.5, 0.6, 0.7, 0.9, 1.0, 1.2, 1.4, 1.7, 2.3, 3.2, 4.3],
    [0.4, 0.5, 0.6, 0.7, 0.9, 1.0, 1.1, 1.3, 1.5, 2.0, 2.6, 3.5, 4.6, 8.0],
    [0.2, 0.2, 0.2, 0.3, 0.3, 0.4, 0.5, 0.6, 0.7, 1.1, 1.7, 2.6, 4.0],
    [0.2, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.2, 1.9, 3.0, 4.6],
    [0.2, 0.3, 0.4, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.3, 1.8, 2.5],
    [0.2, 0.2, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9, 1.2, 2.0, 3.3, 5.5, 9.3],
    [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2],
  ],
};

/** Table E.1, in °C. */
export const LEAST_AIR_TEMPERATURE: ByWinterZone = {
  altitudes: [0, 200, 400, 600, 800, 1000, 1200, 1400, 1600, 1800, 2000],
  zones: [
    [-7, -10, -12, -15, -18, -20, -23, -26, -28, -31, -33],
    [-11, -13, -15, -16, -18, -20, -21, -23, -25, -26, -28],
    [-11, -12, -14, -15, -17, -19, -20, -22, -23, -25, -27],
    [-6, -8, -10, -12, -14, -16, -18, -20, -22, -24, -26],
    [-5, -8, -11, -14, -17, -20, -23, -26, -29, -32, -35],
    [-6, -8, -9, -11, -13, -14, -16, -17, -19, -21, -22],
    [6, 5, 3, 2, 0, -2, -3, -5, -7, -8, -10],
  ],
};

export function rowOf({ altitudes, zones }: ByWinterZone, winterZone: number) {
  const values = zones[winterZone - 1];
  return { altitudes: altitudes.slice(0, values.length), values, highest: altitudes[values.length - 1] };
}

export function snowiestZone(altitude: number): number {
  const loads = GROUND_SNOW.zones.map((_, index) => {
    const { altitudes, values } = rowOf(GROUND_SNOW, index + 1);
    return interpolate(altitudes, values, altitude);
  });
  return loads.indexOf(Math.max(...loads)) + 1;
}

/** Table 3.8, by INE code. */
export const CAPITALS: Readonly<Record<string, { altitude: number; sk: number } | undefined>> = {
  '01059': { altitude: 520, sk: 0.7 }, // Vitoria-Gasteiz
  '02003': { altitude: 690, sk: 0.6 }, // Albacete
  '03014': { altitude: 0, sk: 0.2 }, // Alicante/Alacant
  '04013': { altitude: 0, sk: 0.2 }, // Almería
  '05019': { altitude: 1130, sk: 1.0 }, // Ávila
  '06015': { altitude: 180, sk: 0.2 }, // Badajoz
  '07040': { altitude: 0, sk: 0.2 }, // Palma
  '08019': { altitude: 0, sk: 0.4 }, // Barcelona
  '09059': { altitude: 860, sk: 0.6 }, // Burgos
  '10037': { altitude: 440, sk: 0.4 }, // Cáceres
  '11012': { altitude: 0, sk: 0.2 }, // Cádiz
  '12040': { altitude: 0, sk: 0.2 }, // Castelló de la Plana
  '13034': { altitude: 640, sk: 0.6 }, // Ciudad Real
  '14021': { altitude: 100, sk: 0.2 }, // Córdoba
  '15030': { altitude: 0, sk: 0.3 }, // A Coruña
  '16078': { altitude: 1010, sk: 1.0 }, // Cuenca
  '17079': { altitude: 70, sk: 0.4 }, // Girona
  '18087': { altitude: 690, sk: 0.5 }, // Granada
  '19130': { altitude: 680, sk: 0.6 }, // Guadalajara
  '20069': { altitude: 0, sk: 0.3 }, // Donostia/San Sebastián
  '21041': { altitude: 0, sk: 0.2 }, // Huelva
  '22125': { altitude: 470, sk: 0.7 }, // Huesca
  '23050': { altitude: 570, sk: 0.4 }, // Jaén
  '24089': { altitude: 820, sk: 1.2 }, // León
  '25120': { altitude: 150, sk: 0.5 }, // Lleida
  '26089': { altitude: 380, sk: 0.6 }, // Logroño
  '27028': { altitude: 470, sk: 0.7 }, // Lugo
  '28079': { altitude: 660, sk: 0.6 }, // Madrid
  '29067': { altitude: 0, sk: 0.2 }, // Málaga
  '30030': { altitude: 40, sk: 0.2 }, // Murcia
  '31201': { altitude: 450, sk: 0.7 }, // Pamplona/Iruña
  '32054': { altitude: 130, sk: 0.4 }, // Ourense
  '33044': { altitude: 230, sk: 0.5 }, // Oviedo
  '34120': { altitude: 740, sk: 0.4 }, // Palencia
  '35016': { altitude: 0, sk: 0.2 }, // Las Palmas de Gran Canaria
  '36038': { altitude: 0, sk: 0.3 }, // Pontevedra
  '37274': { altitude: 780, sk: 0.5 }, // Salamanca
  '38038': { altitude: 0, sk: 0.2 }, // Santa Cruz de Tenerife
  '39075': { altitude: 0, sk: 0.3 }, // Santander
  '40194': { altitude: 1000, sk: 0.7 }, // Segovia
  '41091': { altitude: 10, sk: 0.2 }, // Sevilla
  '42173': { altitude: 1090, sk: 0.9 }, // Soria
  '43148': { altitude: 0, sk: 0.4 }, // Tarragona
  '44216': { altitude: 950, sk: 0.9 }, // Teruel
  '45168': { altitude: 550, sk: 0.5 }, // Toledo
  '46250': { altitude: 0, sk: 0.2 }, // València
  '47186': { altitude: 690, sk: 0.4 }, // Valladolid
  '48020': { altitude: 0, sk: 0.3 }, // Bilbao
  '49275': { altitude: 650, sk: 0.4 }, // Zamora
  '50297': { altitude: 210, sk: 0.5 }, // Zaragoza
  '51001': { altitude: 0, sk: 0.2 }, // Ceuta
  '52001': { altitude: 0, sk: 0.2 }, // Melilla
};
