import { input } from '@/engine';
import { t, type Text } from '@/text';
import { SECTION } from '../section';
import { END_OPTIONS } from './end-restraint';

const FORCES = t('Design forces', 'Esfuerzos de cálculo');
const LENGTHS = t('Buckling lengths', 'Longitudes de pandeo');
const LATERAL = t('Lateral buckling and moment factors', 'Pandeo lateral y factores de momento');
const MOVEMENTS = t('Movements in service', 'Desplazamientos en servicio');
const FROM_DIAGRAM = t('from the diagram', 'del diagrama');
const UNCHECKED = t('not checked', 'no se comprueba');

const force = (label: Text, symbol: string, unit: string, main = false) =>
  input.quantity({ label, symbol, unit, default: 0, main, group: FORCES });

const bucklingLength = (label: Text, symbol: string) =>
  input.optionalQuantity({
    label,
    symbol,
    unit: 'm',
    min: 0,
    auto: t('by its ends', 'según sus extremos'),
    group: LENGTHS,
  });

const ends = (label: Text) =>
  input.choice({ label, options: END_OPTIONS, default: 'pinned', group: LENGTHS });

const distribution = (label: Text, symbol: string) =>
  input.quantity({
    label,
    symbol,
    help: t(
      'In a frame: the stiffness of the columns at that end over that of all its bars. 0 is fixed, and 1 is pinned.',
      'En un pórtico: la rigidez de los pilares de ese nudo entre la de todas sus barras. 0 es empotrado y 1, articulado.',
    ),
    unit: '',
    default: 1,
    min: 0,
    max: 1,
    group: LENGTHS,
  });

const momentFactor = (label: Text, symbol: string) =>
  input.optionalQuantity({ label, symbol, unit: '', min: 0.4, max: 1, auto: FROM_DIAGRAM, group: LATERAL });

const movement = (label: Text) =>
  input.optionalQuantity({ label, unit: 'mm', auto: UNCHECKED, group: MOVEMENTS });

export const TYPED_INPUTS = {
  section: input.object(SECTION),
  length: input.quantity({
    label: t('Length', 'Longitud'),
    symbol: 'L',
    unit: 'm',
    default: 5,
    above: 0,
    main: true,
  }),
  role: input.optionalChoice({
    label: t('Role', 'Función'),
    help: t('It sets the limits on slenderness and deflection.', 'Fija los límites de esbeltez y de flecha.'),
    options: [
      { value: 'column', label: t('Column', 'Pilar') },
      { value: 'beam', label: t('Floor beam', 'Viga de forjado') },
      { value: 'rafter', label: t('Roof beam', 'Viga de cubierta') },
      { value: 'chord', label: t('Truss bar', 'Barra de celosía') },
      { value: 'bracing', label: t('Bracing', 'Arriostramiento') },
    ],
    auto: t('by its forces', 'según sus esfuerzos'),
  }),

  N: force(t('Axial force, tension +', 'Axil, tracción +'), 'N', 'kN', true),
  My: force(t('Moment, strong axis', 'Momento, eje fuerte'), 'M_y', 'kN*m', true),
  Vz: force(t('Shear along the web', 'Cortante paralelo al alma'), 'V_z', 'kN'),
  Mz: force(t('Moment, weak axis', 'Momento, eje débil'), 'M_z', 'kN*m'),
  Vy: force(t('Shear along the flanges', 'Cortante paralelo a las alas'), 'V_y', 'kN'),
  T: force(t('Torque', 'Torsor'), 'T', 'kN*m'),
  F: input.optionalQuantity({
    label: t('Point load on a flange', 'Carga puntual sobre un ala'),
    help: t(
      'It checks the web under it, and adds nothing to the forces.',
      'Comprueba el alma bajo ella, sin sumarse a los esfuerzos.',
    ),
    symbol: 'F',
    unit: 'kN',
    min: 0,
    auto: t('none', 'ninguna'),
    group: FORCES,
  }),

  LcrY: bucklingLength(t('Length, strong axis', 'Longitud, eje fuerte'), 'L_cr_y'),
  LcrZ: bucklingLength(t('Length, weak axis', 'Longitud, eje débil'), 'L_cr_z'),
  endsY: ends(t('Ends, strong axis', 'Extremos, eje fuerte')),
  eta1Y: distribution(t('Head, strong axis', 'Cabeza, eje fuerte'), 'eta_1_y'),
  eta2Y: distribution(t('Foot, strong axis', 'Pie, eje fuerte'), 'eta_2_y'),
  endsZ: input.optionalChoice({
    label: t('Ends, weak axis', 'Extremos, eje débil'),
    options: END_OPTIONS,
    auto: t('pinned; free at a cantilever’s tip', 'articulados; libre en la punta de una ménsula'),
    group: LENGTHS,
  }),
  eta1Z: distribution(t('Head, weak axis', 'Cabeza, eje débil'), 'eta_1_z'),
  eta2Z: distribution(t('Foot, weak axis', 'Pie, eje débil'), 'eta_2_z'),

  LLT: input.optionalQuantity({
    label: t('Length between lateral restraints', 'Longitud de pandeo lateral'),
    help: t('0 if the bar is held throughout.', '0 si la barra está sujeta en toda su longitud.'),
    symbol: 'L_LT',
    unit: 'm',
    min: 0,
    auto: t('held at its ends', 'sujeta en sus extremos'),
    group: LATERAL,
  }),
  diagram: input.choice({
    label: t('Shape of My', 'Forma del diagrama de My'),
    options: [
      { value: 'linear', label: t('Straight, from My to ψ·My', 'Recta, de My a ψ·My') },
      { value: 'uniform-load', label: t('Simple span, uniform load', 'Biapoyada, carga uniforme') },
      { value: 'point-load', label: t('Simple span, central load', 'Biapoyada, carga centrada') },
      { value: 'fixed-ends', label: t('Fixed ends, uniform load', 'Biempotrada, carga uniforme') },
    ],
    default: 'linear',
    group: LATERAL,
  }),
  psi: input.quantity({
    label: t('Ratio of the end moments', 'Relación de momentos extremos'),
    symbol: 'psi',
    unit: '',
    default: 1,
    min: -1,
    max: 1,
    group: LATERAL,
  }),
  loadLevel: input.choice({
    label: t('The load bears on', 'La carga actúa en'),
    options: [
      { value: 'top', label: t('The top flange', 'El ala superior') },
      { value: 'centre', label: t('The axis', 'El eje') },
      { value: 'bottom', label: t('The bottom flange', 'El ala inferior') },
    ],
    default: 'top',
    group: LATERAL,
  }),
  C1: input.optionalQuantity({
    label: t('Moment gradient factor', 'Factor del diagrama de momentos'),
    symbol: 'C_1',
    unit: '',
    above: 0,
    max: 4,
    auto: FROM_DIAGRAM,
    group: LATERAL,
  }),
  Mcr: input.optionalQuantity({
    label: t('Critical moment', 'Momento crítico'),
    symbol: 'M_cr',
    unit: 'kN*m',
    above: 0,
    auto: t('by the code', 'según la norma'),
    override: true,
    group: LATERAL,
  }),
  Cmy: momentFactor(t('Equivalent moment, strong axis', 'Momento equivalente, eje fuerte'), 'C_my'),
  Cmz: momentFactor(t('Equivalent moment, weak axis', 'Momento equivalente, eje débil'), 'C_mz'),
  CmLT: momentFactor(
    t('Equivalent moment, lateral buckling', 'Momento equivalente, pandeo lateral'),
    'C_mLT',
  ),

  deflection: movement(t('Deflection', 'Flecha')),
  drift: movement(t('Drift', 'Desplome')),
  oneStoreyOfSeveral: input.flag({
    label: t('The drift is of one storey among several', 'El desplome es de una planta entre varias'),
    default: false,
    group: MOVEMENTS,
  }),
  situation: input.choice({
    label: t('Their combination', 'Su combinación'),
    options: [
      { value: 'characteristic', label: t('Characteristic', 'Característica') },
      { value: 'quasi-permanent', label: t('Quasi-permanent', 'Casi permanente') },
    ],
    default: 'characteristic',
    group: MOVEMENTS,
  }),
};
