import { input, type ValuesOf } from '@/engine';
import { t } from '@/text';
import { FOOTING } from '@nodes/foundations/footing';
import { SECTION } from '@nodes/steel/section';
import { GRADES, suggestSections } from '@nodes/steel/sections';

const PLATE = t('Plate', 'Placa');
const COLUMN = t('Column', 'Pilar');
const ANCHORS = t('Anchors', 'Pernos');
const STIFFENERS = t('Stiffeners and welds', 'Cartabones y soldaduras');
const SHEAR = t('Shear', 'Cortante');
const BARS = t('Reinforcement round the anchors', 'Armadura junto a los pernos');
const SHORTCUTS = t('Shortcuts', 'Simplificaciones');

const BY_THE_CODE = t('by the code', 'según la norma');
const side = { unit: 'mm', min: 100, max: 4000, main: true, group: PLATE };
const named = <const Value extends string>(values: readonly Value[]) =>
  values.map((value) => ({ value, label: value }));

const plate = {
  a: input.quantity({ ...side, label: t('Side along X', 'Lado según X'), symbol: 'a', default: 500 }),
  b: input.quantity({ ...side, label: t('Side along Y', 'Lado según Y'), symbol: 'b', default: 500 }),
  t: input.quantity({ ...side, label: t('Thickness', 'Espesor'), symbol: 't', default: 25, min: 5, max: 80 }),
  grade: input.choice({ label: t('Steel', 'Acero'), options: named(GRADES), default: 'S275', group: PLATE }),
  grout: input.quantity({
    label: t('Grout', 'Mortero de nivelación'),
    unit: 'mm',
    default: 20,
    min: 0,
    group: PLATE,
  }),
};

const column = {
  column: input.optionalObject(SECTION, {
    label: COLUMN,
    help: t(
      'For typed reactions, which bring no column.',
      'Para reacciones introducidas a mano, que no traen pilar.',
    ),
    group: COLUMN,
  }),
  columnName: input.optionalText({
    label: t('Section', 'Perfil'),
    help: t(
      'Used where neither the reactions nor a wire give the column. Its web lies along X.',
      'Se usa si ni las reacciones ni un cable dan el pilar. Su alma va según X.',
    ),
    auto: t('an HEB up to half the plate', 'un HEB de hasta media placa'),
    suggest: (query) => suggestSections(query),
    group: COLUMN,
  }),
};

const anchors = {
  anchorsPerRow: input.optionalQuantity({
    label: t('In each end row', 'En cada fila extrema'),
    symbol: 'n',
    auto: t('about one every 200 mm', 'uno cada 200 mm, aprox.'),
    unit: '',
    integer: true,
    min: 2,
    max: 20,
    group: ANCHORS,
  }),
  anchorsPerSide: input.quantity({
    label: t('On each side, between the rows', 'En cada lado, entre las filas'),
    unit: '',
    default: 0,
    integer: true,
    min: 0,
    max: 20,
    group: ANCHORS,
  }),
  anchorDiameter: input.optionalQuantity({
    label: t('Diameter', 'Diámetro'),
    symbol: 'phi',
    auto: t('to suit the plate', 'según la placa'),
    unit: 'mm',
    above: 0,
    group: ANCHORS,
  }),
  anchorGrade: input.optionalChoice({
    label: t('Steel', 'Acero'),
    options: named(['B500S', 'B400S', '4.6', '5.6', '6.8', '8.8', '10.9']),
    auto: t('B500S; 5.6 in other sizes', 'B500S; 5.6 en otros diámetros'),
    group: ANCHORS,
  }),
  cutThread: input.flag({
    label: t('Thread cut on the bar', 'Rosca mecanizada en la barra'),
    help: t(
      'Takes 0.85 of a standard bolt’s resistance, as EN 1993-1-8 does.',
      'Toma 0,85 veces la resistencia de un tornillo normalizado, como EN 1993-1-8.',
    ),
    default: true,
    group: ANCHORS,
  }),
  anchorEnd: input.choice({
    label: t('End', 'Terminación'),
    options: [
      { value: 'hook', label: t('Hook', 'Patilla') },
      { value: 'straight', label: t('Straight', 'Prolongación recta') },
      { value: 'washer', label: t('Washer plate', 'Placa arandela') },
    ],
    default: 'hook',
    group: ANCHORS,
  }),
  anchorLength: input.optionalQuantity({
    label: t('Embedded length', 'Longitud embebida'),
    symbol: 'l',
    auto: t('down to the footing’s bars', 'hasta la parrilla de la zapata'),
    unit: 'mm',
    min: 50,
    group: ANCHORS,
  }),
  washerSide: input.optionalQuantity({
    label: t('Side of the washer plate', 'Lado de la placa arandela'),
    auto: t('three diameters', 'tres diámetros'),
    unit: 'mm',
    above: 0,
    group: ANCHORS,
  }),
  edge: input.optionalQuantity({
    label: t('Distance to the end', 'Distancia al extremo'),
    symbol: 'e_x',
    auto: t('2 to 2.5 diameters', 'de 2 a 2,5 diámetros'),
    unit: 'mm',
    above: 0,
    group: ANCHORS,
  }),
  sideEdge: input.optionalQuantity({
    label: t('Distance to the side', 'Distancia al lateral'),
    symbol: 'e_y',
    auto: t('as to the end', 'igual que al extremo'),
    unit: 'mm',
    above: 0,
    group: ANCHORS,
  }),
};

const stiffeners = {
  stiffeners: input.choice({
    label: t('Stiffeners, along X', 'Cartabones, según X'),
    options: [
      { value: '0', label: t('None', 'Ninguno') },
      { value: '2', label: t('Two, at the flange tips', 'Dos, en los bordes de las alas') },
      { value: '3', label: t('Three, one in line with the web', 'Tres, uno en el plano del alma') },
    ],
    default: '0',
    group: STIFFENERS,
  }),
  stiffenerThickness: input.optionalQuantity({
    label: t('Thickness', 'Espesor'),
    symbol: 't_s',
    auto: t('0.6 of the plate', '0,6 veces la placa'),
    unit: 'mm',
    min: 4,
    max: 80,
    group: STIFFENERS,
  }),
  stiffenerHeight: input.optionalQuantity({
    label: t('Height', 'Altura'),
    symbol: 'h_s',
    auto: t('the overhang, from 150 mm', 'el vuelo, desde 150 mm'),
    unit: 'mm',
    min: 40,
    group: STIFFENERS,
  }),
  throat: input.optionalQuantity({
    label: t('Throat of the welds', 'Garganta de las soldaduras'),
    symbol: 'a_w',
    auto: t('to match each part', 'según cada chapa'),
    unit: 'mm',
    above: 0,
    group: STIFFENERS,
  }),
};

const shear = {
  shearBy: input.choice({
    label: t('Carried by', 'Se transmite por'),
    options: [
      { value: 'anchors', label: t('Friction and anchors', 'Rozamiento y pernos') },
      { value: 'friction', label: t('Friction alone', 'Solo rozamiento') },
      { value: 'key', label: t('Shear key', 'Conector de cortante') },
    ],
    default: 'anchors',
    group: SHEAR,
  }),
  friction: input.quantity({
    label: t('Coefficient of friction', 'Coeficiente de rozamiento'),
    symbol: 'C_f_d',
    help: t(
      '0.20 for sand and cement. DB SE-A allows 0.30 for special grouts and for direct contact.',
      '0,20 con mortero de cemento y arena. El DB SE-A admite 0,30 con morteros especiales y en contacto directo.',
    ),
    unit: '',
    default: 0.2,
    min: 0,
    max: 0.3,
    group: SHEAR,
  }),
  keyName: input.text({
    label: t('Section of the key', 'Perfil del conector'),
    default: 'HEB 100',
    suggest: (query) => suggestSections(query),
    group: SHEAR,
  }),
  keyDepth: input.quantity({
    label: t('Depth of the key in the concrete', 'Profundidad del conector en el hormigón'),
    unit: 'mm',
    default: 100,
    min: 30,
    group: SHEAR,
  }),
};

const bars = {
  hangers: input.quantity({
    label: t('Vertical bars beside each anchor', 'Barras verticales junto a cada perno'),
    help: t(
      'Their area, in B500. They replace the concrete cone.',
      'Su área, en B500. Sustituyen al cono de hormigón.',
    ),
    unit: 'cm2',
    default: 0,
    min: 0,
    group: BARS,
  }),
  ties: input.quantity({
    label: t('Ties at the top, each way', 'Cercos en cabeza, en cada dirección'),
    help: t(
      'The area of their legs, in B500. They replace the concrete edge in shear.',
      'Área de sus ramas, en B500. Sustituyen al borde de hormigón frente al cortante.',
    ),
    unit: 'cm2',
    default: 0,
    min: 0,
    group: BARS,
  }),
};

const shortcut = { override: true, group: SHORTCUTS };

const shortcuts = {
  fjdIsFcd: input.flag({
    ...shortcut,
    label: t('Bearing strength equal to fcd', 'Resistencia portante igual a fcd'),
    help: t(
      'Leaves out both the confinement and the joint factor of 2/3.',
      'Prescinde del confinamiento y del coeficiente de unión de 2/3.',
    ),
    default: false,
  }),
  stripsOnly: input.flag({
    ...shortcut,
    label: t('Only the strips under the stiffeners bear', 'Solo apoyan las bandas bajo los cartabones'),
    default: false,
  }),
  anchorResistance: input.optionalQuantity({
    ...shortcut,
    label: t('Tension resistance of one anchor', 'Resistencia a tracción de un perno'),
    symbol: 'F_t_Rd',
    auto: BY_THE_CODE,
    unit: 'kN',
    above: 0,
  }),
  c: input.optionalQuantity({
    ...shortcut,
    label: t('Reach of the bearing area', 'Anchura adicional de apoyo'),
    symbol: 'c',
    auto: BY_THE_CODE,
    unit: 'mm',
    min: 1,
  }),
  gammaM0: input.optionalQuantity({
    ...shortcut,
    label: t('Partial factor of the plate', 'Coeficiente parcial de la placa'),
    symbol: 'gamma_M0',
    auto: BY_THE_CODE,
    unit: '',
    min: 1,
  }),
};

export const INPUTS = {
  footing: input.object(FOOTING),
  ...plate,
  ...column,
  ...anchors,
  ...stiffeners,
  ...shear,
  ...bars,
  ...shortcuts,
};

export type Inputs = ValuesOf<typeof INPUTS>;
