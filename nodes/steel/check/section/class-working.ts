import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import type { Design } from '../design';
import type { Sheet } from '../sheet';
import { type Capacity, moduliOf } from './capacity';
import type { Classification, FixedPart, SectionClass, WallClass } from './classification';
import { effectiveModuli } from './effective';
import type { Wall } from './geometry';

export function traceMaterial(
  sheet: Sheet,
  capacity: Capacity,
  design: Design,
  factor: 'gammaM0' | 'gammaM1',
): void {
  const { fy, epsilon, section } = capacity;
  const typed = section.overridden.includes('fy');
  const label = typed
    ? t('Yield strength, as typed', 'Límite elástico, valor propio')
    : t(
        en`Yield strength, ${section.grade} at ${q.mm(section.thickness)}`,
        es`Límite elástico, ${section.grade} de ${q.mm(section.thickness)}`,
      );
  sheet.given('f_y', label, q.stress(fy), typed ? undefined : 'strength');
  const symbol = factor === 'gammaM0' ? 'gamma_M0' : 'gamma_M1';
  const topic = design[factor] === design.code[factor] ? 'factors' : undefined;
  sheet.given(symbol, t('Partial factor', 'Coeficiente parcial'), q.ratio(design[factor]), topic);
  sheet.know({ epsilon: q.ratio(epsilon) });
}

const limitsText = (limits: readonly number[]) =>
  t(
    en`the limits of classes 1, 2 and 3 are ${limits[0]}; ${limits[1]} and ${limits[2]}`,
    es`los límites de las clases 1, 2 y 3 son ${limits[0]}; ${limits[1]} y ${limits[2]}`,
  );

function traceWall(sheet: Sheet, name: Text, { c, t: thickness }: Wall, state: WallClass): void {
  const { alpha, psi, limit1, limit2, limit3 } = state;
  const limits = limitsText([limit1, limit2, limit3]);
  sheet.remark(
    t(
      en`${name}: c/t = ${c / thickness}. With α = ${alpha} and ψ = ${psi}, ${limits}.`,
      es`${name}: c/t = ${c / thickness}. Con α = ${alpha} y ψ = ${psi}, ${limits}.`,
    ),
    'class',
  );
}

function fixedPartRemark({ kind }: Capacity, { slenderness, limits }: FixedPart): Text {
  if (kind === 'angle' || kind === 'double-angle') {
    return t(
      en`Legs: (b + h)/2t = ${slenderness}; the limit of class 3 is ${limits[2]}.`,
      es`Alas: (b + h)/2t = ${slenderness}; el límite de la clase 3 es ${limits[2]}.`,
    );
  }
  const part =
    kind === 'chs' ? t('Tube: d/t', 'Tubo: d/t') : t('Compressed flange: c/t', 'Ala comprimida: c/t');
  return t(
    en`${part} = ${slenderness}; ${limitsText(limits)}.`,
    es`${part} = ${slenderness}; ${limitsText(limits)}.`,
  );
}

/** How the parts of a section that is compressed or bent set its class. */
export function traceParts(sheet: Sheet, capacity: Capacity, classification: Classification): void {
  const { plates, fixedPart, epsilon } = capacity;
  if (!plates && !fixedPart) return;
  sheet.step(
    'epsilon',
    t('Material factor', 'Factor del material'),
    'sqrt(235 MPa / f_y)',
    q.ratio(epsilon),
    'class',
  );
  if (plates) traceWall(sheet, t('Web', 'Alma'), plates.web, classification.web);
  if (plates?.flange) traceWall(sheet, t('Flange', 'Ala'), plates.flange, classification.flange);
  if (fixedPart) sheet.remark(fixedPartRemark(capacity, fixedPart), 'class');
}

export type Property = 'A' | 'W_y' | 'W_z';

/** States the class, and the properties that it gives. */
export function traceClass(
  sheet: Sheet,
  capacity: Capacity,
  sectionClass: SectionClass,
  design: Design,
  wanted: readonly Property[],
): void {
  sheet.given(
    'Cl',
    t('Class under these forces', 'Clase con estos esfuerzos'),
    q.ratio(sectionClass),
    'class',
  );
  if (sectionClass === 4)
    effectiveModuli(capacity.section, capacity.elastic, capacity.epsilon, design.code, sheet);
  traceModuli(sheet, capacity, sectionClass, wanted);
}

export function traceModuli(
  sheet: Sheet,
  capacity: Capacity,
  sectionClass: SectionClass,
  wanted: readonly Property[],
): void {
  const moduli = moduliOf(capacity, sectionClass);
  const effective = moduli === capacity.effective;
  const kind = effective
    ? t('Effective modulus', 'Módulo eficaz')
    : moduli === capacity.elastic
      ? t('Elastic modulus', 'Módulo elástico')
      : t('Plastic modulus', 'Módulo plástico');
  const area = effective ? t('Effective area', 'Área eficaz') : t('Area', 'Área');
  if (wanted.includes('A')) sheet.given('A', area, q.cm2(moduli.A));
  if (wanted.includes('W_y')) sheet.given('W_y', kind, q.modulus(moduli.Wy));
  if (wanted.includes('W_z')) sheet.given('W_z', kind, q.modulus(moduli.Wz));
  if (capacity.angle && wanted.some((name) => name !== 'A')) {
    sheet.remark(
      t(
        'The moduli are those of an angle that is free to bend about its principal axes.',
        'Los módulos son los de un angular libre de flectar según sus ejes principales.',
      ),
    );
  }
}
