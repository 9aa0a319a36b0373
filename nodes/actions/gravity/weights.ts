import { t, type Text } from '@/text';

/** In kN/m², or in kN/m³ where the layer needs its thickness. The code gives some as a range. */
export interface Material {
  label: Text;
  table: string;
  least: number;
  most: number;
  byVolume: boolean;
}

type Weight = number | readonly [least: number, most: number];

const from =
  (table: string, byVolume: boolean) =>
  (weight: Weight, en: string, es: string): Material => {
    const [least, most] = typeof weight === 'number' ? [weight, weight] : weight;
    return { label: t(en, es), table, least, most, byVolume };
  };

const element = from('C.5', false);
const fill = from('C.5', true);
const sheet = from('C.2', false);
const solid = from('C.1', true);

/** DB SE-AE annex C. */
export const MATERIALS = {
  'slab-composite': element(2, 'Composite slab, under 0.12 m', 'Forjado de chapa grecada, menos de 0,12 m'),
  'slab-one-way': element(3, 'One-way floor, under 0.28 m', 'Forjado unidireccional, menos de 0,28 m'),
  'slab-30': element(
    4,
    'One- or two-way floor, under 0.30 m',
    'Forjado uni o bidireccional, menos de 0,30 m',
  ),
  'slab-35': element(5, 'Two-way floor, under 0.35 m', 'Forjado bidireccional, menos de 0,35 m'),
  'slab-solid': element(5, 'Solid slab of 0.20 m', 'Losa maciza de 0,20 m'),
  'finish-sheet': element(0.5, 'Sheet flooring or carpet', 'Solado de lámina o moqueta'),
  'finish-tile': element(1, 'Wood or tiles on a screed', 'Solado de madera o cerámico sobre plastón'),
  'finish-stone': element(1.5, 'Stone flooring or steps', 'Solado de piedra o peldañeado'),
  'roof-panels': element(1, 'Light slopes over a slab', 'Faldones ligeros sobre forjado'),
  'roof-tiles': element(2, 'Tiled or slated slopes over a slab', 'Faldones de teja o pizarra sobre forjado'),
  'roof-dwarf-walls': element(3, 'Tiled slopes on dwarf walls', 'Faldones de teja sobre tabiques palomeros'),
  'roof-membrane': element(
    1.5,
    'Flat roof with an exposed membrane',
    'Cubierta plana con impermeabilización vista',
  ),
  'roof-gravel': element(
    2.5,
    'Flat roof, Catalan or with gravel',
    'Cubierta plana a la catalana o con grava',
  ),
  'steel-deck': sheet(0.12, 'Steel deck, 80 mm by 0.8 mm', 'Chapa grecada de acero, 80 mm y 0,8 mm'),
  'aluminium-deck': sheet(
    0.04,
    'Aluminium deck, 80 mm by 0.8 mm',
    'Chapa grecada de aluminio, 80 mm y 0,8 mm',
  ),
  'fibre-cement': sheet(0.18, 'Fibre cement, 6 mm', 'Fibrocemento, 6 mm'),
  slate: sheet([0.2, 0.3], 'Slates', 'Pizarra'),
  'flat-tiles': sheet([0.3, 0.5], 'Flat tiles', 'Tejas planas'),
  'curved-tiles': sheet([0.4, 0.6], 'Curved tiles', 'Tejas curvas'),
  battens: sheet(0.05, 'Battens', 'Enlistonado'),
  boarding: sheet(0.15, 'Timber board, 25 mm', 'Tablero de madera, 25 mm'),
  // The table gives 0.02 kN/m² for each 10 mm.
  wool: from('C.2', true)(2, 'Glass or rock wool', 'Lana de vidrio o de roca'),
  'reinforced-concrete': solid(25, 'Reinforced concrete', 'Hormigón armado'),
  concrete: solid(24, 'Plain concrete', 'Hormigón en masa'),
  'light-concrete': solid([9, 20], 'Lightweight concrete', 'Hormigón ligero'),
  mortar: solid([19, 23], 'Cement mortar', 'Mortero de cemento'),
  blockwork: solid([13, 16], 'Hollow concrete blocks', 'Fábrica de bloque hueco'),
  'solid-brick': solid(18, 'Solid brickwork', 'Fábrica de ladrillo macizo'),
  'perforated-brick': solid(15, 'Perforated brickwork', 'Fábrica de ladrillo perforado'),
  'hollow-brick': solid(12, 'Hollow brickwork', 'Fábrica de ladrillo hueco'),
  timber: solid([3.5, 5], 'Sawn timber', 'Madera aserrada'),
  glulam: solid([3.7, 4.4], 'Glued laminated timber', 'Madera laminada encolada'),
  steel: solid([77, 78.5], 'Steel', 'Acero'),
  aluminium: solid(27, 'Aluminium', 'Aluminio'),
  glass: solid(25, 'Glass', 'Vidrio'),
  water: fill(10, 'Water', 'Agua'),
  earth: fill(20, 'Earth in a planter', 'Terreno en jardineras'),
};

export type MaterialName = keyof typeof MATERIALS;
