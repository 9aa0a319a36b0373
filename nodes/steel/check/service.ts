import { demandItem, uncheckedItem } from '@/engine';
import { t, type Text } from '@/text';
import { q } from '@/units';
import type { ServiceSituation } from '@nodes/actions/combinations';
import type { Deformation } from '../member';
import type { Finishes } from './design';
import type { Finding, Job } from './job';
import { openingsFlexibility } from './section/openings';

/** A movement of one kind, limited to its reference length over a divisor. */
interface Criterion {
  id: string;
  label: Text;
  kind: Deformation['kind'];
  /** Absent for every service combination. */
  situation?: ServiceSituation;
  part: 'total' | 'variable';
  divisorOf(deformation: Deformation): number;
  typed?: boolean;
}

const BY_FINISHES: Record<Finishes, number> = { flexible: 300, ordinary: 400, brittle: 500 };

const SITUATIONS: Record<ServiceSituation, Text> = {
  characteristic: t('characteristic', 'característica'),
  frequent: t('frequent', 'frecuente'),
  'quasi-permanent': t('quasi-permanent', 'casi permanente'),
};

function deflectionCriteria({ design, member }: Job): Criterion[] {
  const { deflectionLimit, finishes, code } = design;
  const kind = 'deflection';
  if (deflectionLimit !== undefined) {
    const part = design.activeDeflection ?? 'total';
    return [
      {
        id: 'deflection',
        label: t('Deflection', 'Flecha'),
        kind,
        part,
        divisorOf: () => deflectionLimit,
        typed: true,
      },
    ];
  }
  const isFloor = member.role === 'beam';
  const isLightRoof = code.service === 'eae' && finishes === 'flexible' && !isFloor;
  const integrity: Criterion = {
    id: 'deflection',
    label: t('Active deflection', 'Flecha activa'),
    kind,
    situation: 'characteristic',
    // Part of the permanent load arrives after partitions do, and how much is not known.
    part: design.activeDeflection ?? (finishes === 'flexible' ? 'variable' : 'total'),
    divisorOf: () => (isLightRoof ? 250 : BY_FINISHES[finishes]),
  };
  const appearance: Criterion = {
    id: 'deflection-appearance',
    label: t('Deflection, for appearance', 'Flecha, por apariencia'),
    kind,
    situation: 'quasi-permanent',
    part: 'total',
    divisorOf: () => 300,
  };
  const comfort: Criterion = {
    ...integrity,
    id: 'deflection-comfort',
    label: t('Deflection, for comfort', 'Flecha, por confort'),
    part: 'variable',
    divisorOf: () => 350,
  };
  const checksComfort = design.comfort ? design.comfort === 'checked' : isFloor && code.service !== 'eae';
  return [integrity, ...(checksComfort ? [comfort] : []), appearance];
}

function driftCriteria({ design, member }: Job): Criterion[] {
  const { driftLimit, finishes, code } = design;
  const drift = { id: 'drift', label: t('Drift', 'Desplome'), kind: 'drift', part: 'total' } as const;
  if (driftLimit !== undefined) return [{ ...drift, divisorOf: () => driftLimit, typed: true }];

  const integrity = { ...drift, situation: 'characteristic' } as const;
  if (code.service === 'eae') {
    const hasStoreys = member.deformations.some(({ storey }) => storey);
    const oneStorey = finishes === 'flexible' ? 150 : 300;
    return [{ ...integrity, divisorOf: ({ storey }) => (storey ? 300 : hasStoreys ? 500 : oneStorey) }];
  }
  const appearance: Criterion = {
    ...drift,
    id: 'drift-appearance',
    label: t('Drift, for appearance', 'Desplome, por apariencia'),
    situation: 'quasi-permanent',
    divisorOf: () => 250,
  };
  // The code sets no limit in wind where nothing can crack. Left unchecked, any sway would pass.
  if (finishes === 'flexible') {
    const label = t('Drift, by the usual limit for sheds', 'Desplome, con el límite habitual en naves');
    return [{ ...integrity, label, divisorOf: () => 150, typed: true }, appearance];
  }
  return [{ ...integrity, divisorOf: ({ storey }) => (storey ? 250 : 500) }, appearance];
}

/** A typed deflection is taken as it is. */
function addedByOpenings({ member }: Job, kind: Criterion['kind']): number {
  return kind === 'deflection' && !member.typed ? openingsFlexibility(member.bars[0].section) : 1;
}

function worstUnder(job: Job, { kind, situation, part, divisorOf }: Criterion) {
  const { member } = job;
  const added = addedByOpenings(job, kind);
  let worst:
    | { deformation: Deformation; movement: number; divisor: number; combination: string; use: number }
    | undefined;
  for (const deformation of member.deformations.filter((each) => each.kind === kind)) {
    const divisor = divisorOf(deformation);
    for (const [index, combination] of member.serviceCombinations.entries()) {
      if (situation && combination.situation !== situation) continue;
      const movement = added * deformation[part][index];
      const use = (movement * divisor) / deformation.reference;
      if (!worst || !(use <= worst.use))
        worst = { deformation, movement, divisor, combination: combination.name, use };
    }
  }
  return worst;
}

function findingOf(job: Job, criterion: Criterion): Finding {
  const { id, label, kind, situation, part, typed } = criterion;
  const ofCode = job.facts(id, label, kind);
  const facts = typed ? { ...ofCode, clause: t('chosen limit', 'límite elegido') } : ofCode;
  const worst = worstUnder(job, criterion);
  if (!worst) {
    const name = situation ? SITUATIONS[situation] : t('service', 'de servicio');
    const reason = t(
      `There is no ${name.en} combination. Add one, or type a limit.`,
      `No hay ninguna combinación ${name.es}. Añada una, o indique un límite.`,
    );
    return { item: uncheckedItem(facts, reason) };
  }
  const { deformation, movement, divisor, combination, use } = worst;
  const limit = deformation.reference / divisor;
  const topic = typed ? undefined : kind;
  const where = job.member.typed ? {} : { combination, place: deformation.place };
  return {
    item: demandItem({ ...facts, ...where }, movement, limit, 'mm'),
    explain(sheet) {
      const moved =
        part === 'total'
          ? t('Under all the loads', 'Con todas las cargas')
          : t('Under the variable loads', 'Con las cargas variables');
      const length =
        kind === 'drift' ? t('Height', 'Altura') : t('Span, or twice a cantilever', 'Luz, o doble del vuelo');
      const added = addedByOpenings(job, kind);
      if (added > 1)
        sheet.given(
          'k_0',
          t('Increase for the openings, included', 'Aumento por los alvéolos, ya incluido'),
          q.ratio(added),
        );
      sheet.given('delta', moved, q.mm(movement));
      sheet.given('L', length, q.length(deformation.reference));
      sheet.step('delta_lim', t('Limit', 'Límite'), `L / ${divisor}`, q.mm(limit), topic);
      sheet.utilisation('delta / delta_lim', use, topic);
    },
  };
}

export function serviceFindings(job: Job): Finding[] {
  const { deformations, typed, serviceCombinations } = job.member;
  // Typed movements are checked by the criteria that they suit, and no others are asked for.
  const applies = ({ kind, situation }: Criterion) =>
    deformations.some((each) => each.kind === kind) &&
    (!typed || !situation || serviceCombinations.some((each) => each.situation === situation));
  return [...deflectionCriteria(job), ...driftCriteria(job)]
    .filter(applies)
    .map((criterion) => findingOf(job, criterion));
}
