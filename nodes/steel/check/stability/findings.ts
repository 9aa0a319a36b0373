import { demandItem, ratioItem, uncheckedItem } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { type Finding, type Job, NO_CLASS_4_RULE, type Worst } from '../job';
import { moduliOf } from '../section/capacity';
import { traceClass, traceMaterial, traceModuli } from '../section/class-working';
import type { Sheet } from '../sheet';
import { type BeamColumn, interactionZ } from './interaction';
import { lateralReduction } from './lateral';
import type { Bent, LoadedBar } from './loaded-bar';
import { firstInteraction, type StabilityScan } from './scan';
import { slendernessFindings } from './slenderness';
import type { Mode } from './strut';

const STRUTS: Record<Mode, [id: string, label: Text]> = {
  y: ['buckling-y', t('Buckling, strong axis', 'Pandeo, eje fuerte')],
  z: ['buckling-z', t('Buckling, weak axis', 'Pandeo, eje débil')],
  T: ['buckling-torsional', t('Torsional-flexural buckling', 'Pandeo por flexión y torsión')],
};

const LATERAL = t('Lateral-torsional buckling', 'Pandeo lateral');

export function stabilityFindings(job: Job, scan: StabilityScan): Finding[] {
  const modes = (['y', 'z', 'T'] as const).filter((mode) => !(scan[mode].value < 0));
  const inPlane = t('Compression and bending, strong axis', 'Compresión y flexión, eje fuerte');
  const across = t('Compression and bending, weak axis', 'Compresión y flexión, eje débil');
  const interactions =
    job.design.interaction === 'method-2'
      ? [
          interaction(job, scan, 'interactionY', 'interaction-y', inPlane),
          interaction(job, scan, 'interactionZ', 'interaction-z', across),
        ]
      : [
          interaction(
            job,
            scan,
            'interactionY',
            'interaction',
            t('Compression and bending', 'Compresión y flexión'),
          ),
        ];
  return [
    ...modes.map((mode) => strut(job, scan, mode)),
    lateral(job, scan),
    ...interactions,
    ...slendernessFindings(job, scan),
  ];
}

function loadedAt(scan: StabilityScan, worst: Worst): LoadedBar {
  const { loaded } = scan.bars[worst.bar];
  loaded.load(worst.combination);
  return loaded;
}

function strut(job: Job, scan: StabilityScan, mode: Mode): Finding {
  const worst = scan[mode];
  const facts = job.facts(...STRUTS[mode], mode === 'T' ? 'torsional' : 'flexural', worst);
  const loaded = loadedAt(scan, worst);
  const { N, plain, strutClass } = loaded;
  if (N > 0 && strutClass === 4 && !plain.effective) return { item: uncheckedItem(facts, NO_CLASS_4_RULE) };
  return {
    item: demandItem(facts, N, loaded.strut(mode, strutClass).NbRd, 'kN'),
    explain(sheet) {
      sheet.given('N_Ed', t('Greatest compression', 'Compresión máxima'), q.force(N));
      traceMaterial(sheet, plain, job.design, 'gammaM1');
      if (strutClass === 4) traceClass(sheet, plain, strutClass, job.design, []);
      traceModuli(sheet, plain, strutClass, ['A']);
      loaded.strut(mode, strutClass, sheet);
      sheet.utilisation('N_Ed / N_b_Rd', worst.value, 'flexural');
    },
  };
}

function placeOf({ bar }: LoadedBar, { segment: { flange, first, last } }: Bent): Text {
  const [from, to] = [q.length(bar.stations[first]), q.length(bar.stations[last])];
  const name =
    flange > 0
      ? t('top or outer flange', 'ala superior o exterior')
      : t('bottom or inner flange', 'ala inferior o interior');
  return t(en`${name} from ${from} to ${to}`, es`${name} de ${from} a ${to}`);
}

function lateral(job: Job, scan: StabilityScan): Finding {
  const loaded = loadedAt(scan, scan.ltb);
  const bent = loaded.bent(loaded.segments[scan.ltb.at]);
  const facts = job.facts('ltb', LATERAL, 'ltb', scan.ltb, placeOf(loaded, bent));
  const { plain } = loaded;
  if (
    plain.kind === 'flat' &&
    plain.Iz > plain.Iy &&
    scan.bars.some(({ loaded: each }) => each.bendsAboutZ())
  ) {
    const reason = t(
      'The flat bar is bent on edge about z, and lateral buckling is checked about y only. Give its larger size first.',
      'La pletina flecta de canto según z, y el pandeo lateral solo se comprueba según y. Indique primero su medida mayor.',
    );
    return { item: uncheckedItem(facts, reason) };
  }
  const resistance = bent.chi * loaded.momentResistance(bent.station, bent.sectionClass);
  return {
    item: demandItem(facts, bent.moment, resistance, 'kN*m'),
    explain(sheet) {
      const capacity = loaded.capacities[bent.station];
      sheet.given(
        'M_y_Ed',
        t('Greatest moment on this flange', 'Mayor momento que comprime esta ala'),
        q.moment(bent.moment),
      );
      traceMaterial(sheet, capacity, job.design, 'gammaM1');
      traceReduction(sheet, loaded, bent);
      sheet.step(
        'M_b_Rd',
        t('Buckling resistance', 'Resistencia a pandeo lateral'),
        'chi_LT * W_y * f_y / gamma_M1',
        q.moment(resistance),
        'ltb',
      );
      sheet.utilisation('M_y_Ed / M_b_Rd', scan.ltb.value, 'ltb');
    },
  };
}

/** Leaves χLT, and the modulus of the section that works hardest, on the sheet. */
function traceReduction(
  sheet: Sheet,
  loaded: LoadedBar,
  { beam, station, sectionClass, segment }: Bent,
): void {
  const capacity = loaded.capacities[station];
  if (loaded.capacities.slice(segment.first, segment.last + 1).some((each) => each !== loaded.plain)) {
    const { name } = beam.capacity.section;
    sheet.remark(
      t(
        `The segment is haunched. Its diagram is that of the flange stress, and it buckles as ${name} throughout.`,
        `El tramo está acartelado. Su diagrama es el de la tensión del ala, y pandea como si todo él fuera ${name}.`,
      ),
    );
  }
  if (beam.capacity === capacity) traceClass(sheet, capacity, sectionClass, loaded.design, ['W_y']);
  else sheet.given('W_y', t('Modulus of that section', 'Módulo de esa sección'), q.modulus(beam.modulus));
  lateralReduction(beam, loaded.design, sheet);
  if (beam.capacity !== capacity) traceClass(sheet, capacity, sectionClass, loaded.design, ['W_y']);
}

function interaction(
  job: Job,
  scan: StabilityScan,
  aspect: 'interactionY' | 'interactionZ',
  id: string,
  label: Text,
): Finding {
  const worst = scan[aspect];
  const loaded = loadedAt(scan, worst);
  const bent = loaded.bent(loaded.segments[worst.at]);
  const column = loaded.beamColumn(bent);
  const facts = job.facts(
    id,
    label,
    'interaction',
    worst,
    bent.segment.length > 0 ? placeOf(loaded, bent) : undefined,
  );
  return {
    item: ratioItem(facts, worst.value),
    explain(sheet) {
      traceRatios(sheet, loadedAt(scan, worst), bent, column, aspect === 'interactionZ');
      if (aspect === 'interactionZ') interactionZ(column, sheet);
      else firstInteraction(loaded, column, sheet);
    },
  };
}

function traceRatios(sheet: Sheet, loaded: LoadedBar, bent: Bent, column: BeamColumn, across: boolean): void {
  const { plain, design, sectionClass, N, Mz } = loaded;
  sheet.given('N_Ed', t('Greatest compression', 'Compresión máxima'), q.force(N));
  sheet.given('M_y_Ed', t('Greatest moment', 'Momento máximo'), q.moment(bent.moment));
  traceMaterial(sheet, plain, design, 'gammaM1');
  sheet.given(
    'Cl',
    t('Class for the interaction', 'Clase para la interacción'),
    q.ratio(loaded.interactionClass(bent)),
    'class',
  );
  traceModuli(sheet, plain, sectionClass, ['A']);

  const ratio = t('Share of the buckling resistance', 'Fracción de la resistencia a pandeo');
  for (const [axis, strutOn, n] of [
    ['y', loaded.strut('y', sectionClass), column.ny],
    ['z', loaded.lateralStrut(sectionClass), column.nz],
  ] as const) {
    sheet.given(`lambda_bar_${axis}`, t('Reduced slenderness', 'Esbeltez reducida'), q.ratio(strutOn.lambda));
    sheet.given(`chi_${axis}`, t('Reduction factor', 'Coeficiente de reducción'), q.ratio(strutOn.chi));
    sheet.step(`n_${axis}`, ratio, `N_Ed / (chi_${axis} * A * f_y / gamma_M1)`, q.ratio(n));
  }

  const bending = t('Share of the bending resistance', 'Fracción de la resistencia a flexión');
  const equivalent = t('Equivalent moment factor', 'Coeficiente de momento equivalente');
  traceModuli(sheet, loaded.capacities[bent.station], loaded.peakClass(bent), ['W_y']);
  sheet.given(
    'chi_LT',
    t('Reduction for lateral buckling', 'Reducción por pandeo lateral'),
    q.ratio(bent.chi),
  );
  sheet.step('m_y', bending, 'M_y_Ed / (chi_LT * W_y * f_y / gamma_M1)', q.ratio(column.my));
  if (across && column.canTwist) sheet.given('C_mLT', equivalent, q.ratio(column.CmLT), 'interaction');
  else sheet.given('C_my', equivalent, q.ratio(column.Cmy), 'interaction');
  if (Mz === 0) return;
  sheet.given('M_z_Ed', t('Greatest moment', 'Momento máximo'), q.moment(Mz));
  sheet.given(
    'W_z',
    t('Modulus', 'Módulo resistente'),
    q.modulus(moduliOf(plain, loaded.interactionClass(bent)).Wz),
  );
  sheet.step('m_z', bending, 'M_z_Ed / (W_z * f_y / gamma_M1)', q.ratio(column.mz));
  sheet.given('C_mz', equivalent, q.ratio(column.Cmz), 'interaction');
}
