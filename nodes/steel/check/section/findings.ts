import { demandItem, type ItemFacts, ratioItem, uncheckedItem } from '@/engine';
import { t, type Text } from '@/text';
import type { Topic } from '../codes';
import { NEGLIGIBLE } from '../design';
import { type Finding, type Job, NO_CLASS_4_RULE, type Worst } from '../job';
import type { Sheet } from '../sheet';
import { shearWeb } from './capacity';
import { traceClass, traceMaterial, traceParts } from './class-working';
import { traceCombined } from './combined-working';
import {
  type Axis,
  traceAxialResistance,
  traceBendingResistance,
  traceForces,
  traceLosses,
  traceShearResistance,
  traceTorsionResistance,
} from './resistance-working';
import { type SectionScan, stateAt } from './scan';
import type { SectionState } from './section-state';
import { webShearResistance } from './web-shear';

const ALL_FORCES = ['N_Ed', 'V_z_Ed', 'V_y_Ed', 'T_Ed', 'M_y_Ed', 'M_z_Ed'];

interface Found {
  facts: ItemFacts;
  state: SectionState;
}

export function sectionFindings(job: Job, scan: SectionScan): Finding[] {
  const found = (worst: Worst, id: string, label: Text, topic: Topic): Found => ({
    facts: job.facts(id, label, topic, worst, job.stationOf(worst)),
    state: stateAt(job, worst),
  });
  const ifActing = (
    worst: Worst,
    id: string,
    label: Text,
    topic: Topic,
    finding: (found: Found) => Finding,
  ) => (worst.value > NEGLIGIBLE ? [finding(found(worst, id, label, topic))] : []);
  const together = job.design.sectionRule === 'von-mises' ? 'vonMises' : 'combined';
  const bendingZ = t('Bending, weak axis', 'Flexión, eje débil');
  const shearY = t('Shear along the flanges', 'Cortante paralelo a las alas');
  const whole = scan.section.value < 0 ? scan.haunch : scan.section;

  return [
    combined(found(whole, 'section', t('Section, all forces', 'Sección, esfuerzos combinados'), together)),
    ...ifActing(
      scan.haunch,
      'haunch',
      t('Haunch, all forces', 'Cartabón, esfuerzos combinados'),
      together,
      combined,
    ),
    ...ifActing(
      scan.noRule,
      'local-buckling',
      t('Local buckling', 'Abolladura local'),
      'class',
      ({ facts }) => ({
        item: uncheckedItem(facts, NO_CLASS_4_RULE),
      }),
    ),
    ...ifActing(scan.tension, 'tension', t('Tension', 'Tracción'), 'tension', axial),
    ...ifActing(scan.compression, 'compression', t('Compression', 'Compresión'), 'compression', axial),
    bending(
      found(scan.bendingY, 'bending-y', t('Bending, strong axis', 'Flexión, eje fuerte'), 'bending'),
      'y',
    ),
    ...ifActing(scan.bendingZ, 'bending-z', bendingZ, 'bending', (each) => bending(each, 'z')),
    shear(found(scan.shearZ, 'shear-z', t('Shear', 'Cortante'), 'shear'), 'z'),
    ...ifActing(scan.shearY, 'shear-y', shearY, 'shear', (each) => shear(each, 'y')),
    ...ifActing(scan.torsion, 'torsion', t('Torsion', 'Torsión'), 'torsion', torsion),
    ...ifActing(
      scan.webShear,
      'web-shear',
      t('Shear buckling of the web', 'Abolladura del alma'),
      'webShear',
      webShear,
    ),
  ];
}

function introduce(sheet: Sheet, state: SectionState, forces: readonly string[]): void {
  traceForces(sheet, state, forces);
  traceMaterial(sheet, state.capacity, state.design, 'gammaM0');
}

function combined({ facts, state }: Found): Finding {
  return {
    item: ratioItem(facts, state.combined),
    explain(sheet) {
      introduce(sheet, state, ALL_FORCES);
      if (state.My + state.Mz > 0 || (state.N > 0 && !state.inTension))
        traceParts(sheet, state.capacity, state.classification);
      traceClass(sheet, state.capacity, state.sectionClass, state.design, []);
      traceCombined(sheet, state);
    },
  };
}

function axial({ facts, state }: Found): Finding {
  return {
    item: demandItem(facts, state.N, state.NRd, 'kN'),
    explain(sheet) {
      introduce(sheet, state, ['N_Ed']);
      if (!state.inTension) traceClass(sheet, state.capacity, state.sectionClass, state.design, []);
      traceLosses(sheet, state);
      traceAxialResistance(sheet, state);
      sheet.utilisation('N_Ed / N_Rd', state.axial, state.inTension ? 'tension' : 'compression');
    },
  };
}

function bending({ facts, state }: Found, axis: Axis): Finding {
  const [moment, resistance] = axis === 'y' ? [state.My, state.MyRd] : [state.Mz, state.MzRd];
  return {
    item: demandItem(facts, moment, resistance, 'kN*m'),
    explain(sheet) {
      introduce(sheet, state, [`M_${axis}_Ed`]);
      traceClass(sheet, state.capacity, state.sectionClass, state.design, []);
      traceLosses(sheet, state);
      traceBendingResistance(sheet, state, axis);
      sheet.utilisation(
        `M_${axis}_Ed / M_${axis}_Rd`,
        axis === 'y' ? state.bendingY : state.bendingZ,
        'bending',
      );
    },
  };
}

function shear({ facts, state }: Found, axis: Axis): Finding {
  const [force, plastic] = axis === 'z' ? [state.Vz, state.capacity.VplZ] : [state.Vy, state.capacity.VplY];
  return {
    item: demandItem(facts, force, plastic * state.shearLeft, 'kN'),
    explain(sheet) {
      introduce(sheet, state, [`V_${axis}_Ed`, 'T_Ed']);
      if (state.T > 0) traceTorsionResistance(sheet, state);
      traceShearResistance(sheet, state, axis);
      sheet.utilisation(`V_${axis}_Ed / V_${axis}_Rd`, axis === 'z' ? state.shearZ : state.shearY, 'shear');
    },
  };
}

function torsion({ facts, state }: Found): Finding {
  return {
    item: demandItem(facts, state.T, state.capacity.TRd, 'kN*m'),
    explain(sheet) {
      introduce(sheet, state, ['T_Ed']);
      if (state.capacity.warps) {
        sheet.remark(
          t(
            'The ends are taken as free to warp, so uniform torsion carries the whole torque.',
            'Se supone libre el alabeo de los extremos, y la torsión uniforme resiste todo el torsor.',
          ),
        );
      }
      traceTorsionResistance(sheet, state);
      sheet.utilisation('T_Ed / T_Rd', state.torsion, 'torsion');
    },
  };
}

function webShear({ facts, state }: Found): Finding {
  const { capacity, design } = state;
  const axis = state.Vz / capacity.VbZ >= state.Vy / capacity.VbY ? 'z' : 'y';
  const [force, resistance] = axis === 'z' ? [state.Vz, capacity.VbZ] : [state.Vy, capacity.VbY];
  return {
    item: demandItem(facts, force, resistance, 'kN'),
    explain(sheet) {
      traceForces(sheet, state, [`V_${axis}_Ed`]);
      traceMaterial(sheet, capacity, design, 'gammaM1');
      const web = shearWeb(capacity, axis);
      if (web) webShearResistance(web, design, sheet);
      sheet.utilisation(`V_${axis}_Ed / V_b_Rd`, force / resistance, 'webShear');
    },
  };
}
