import { demandItem } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Role } from '../../member';
import { NEGLIGIBLE } from '../design';
import type { Finding, Job } from '../job';
import type { ScannedBar, StabilityScan } from './scan';

const BEAMS: readonly Role[] = ['beam', 'rafter', 'purlin'];

/** A beam counts as a strut once its compression passes this share of its critical load. */
const SLIGHT = 0.04;

function limitOf({ member, design }: Job, { loaded, compression, tension }: ScannedBar) {
  const { plain, strutClass } = loaded;
  const struts = [loaded.strut('y', strutClass), loaded.strut('z', strutClass)];
  const lambda = Math.max(...struts.map((strut) => strut.lambda));
  const isBeam = BEAMS.includes(member.role);
  const isStrut = compression > (isBeam ? SLIGHT * Math.min(...struts.map(({ Ncr }) => Ncr)) : 0);
  const isTie = !isBeam && tension > NEGLIGIBLE * plain.A * plain.fy;
  const limits = design.code.slenderness[isStrut ? 'compression' : 'tension'];
  if (!limits || !(isStrut || isTie)) return [];
  return [
    { bar: loaded.bar, lambda, isStrut, limit: member.role === 'bracing' ? limits.bracing : limits.main },
  ];
}

export function slendernessFindings(job: Job, scan: StabilityScan): Finding[] {
  const limited = scan.bars.flatMap((scanned) => limitOf(job, scanned));
  if (limited.length === 0) return [];
  const { bar, lambda, limit, isStrut } = limited.reduce((worst, each) =>
    each.lambda / each.limit > worst.lambda / worst.limit ? each : worst,
  );
  const label = isStrut
    ? t('Slenderness in compression', 'Esbeltez en compresión')
    : t('Slenderness in tension', 'Esbeltez en tracción');
  const facts = { ...job.facts('slenderness', label, 'slenderness'), detailing: true };
  return [
    {
      item: demandItem(job.member.typed ? facts : { ...facts, place: bar.label }, lambda, limit, ''),
      explain: (sheet) =>
        sheet.limited('lambda_bar', label, undefined, q.ratio(lambda), q.ratio(limit), 'slenderness'),
    },
  ];
}
