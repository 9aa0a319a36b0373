import type { ViewOffer } from '@/engine';
import { t } from '@/text';
import type { Row, Table } from '@/views';
import type { Building } from '@nodes/site/building';
import type { LoadCase } from '../loads';
import { caseView, inwardPressure } from '../pictures/cases';
import { loadPlan } from '../pictures/plan';
import { loadSection } from '../pictures/section';

export function windViews(building: Building, cases: LoadCase[]): ViewOffer[] {
  const section = caseView('section', t('Section', 'Sección'), cases, (each) => loadSection(building, each));
  const plan = caseView('zones', t('Zones on plan', 'Zonas en planta'), cases, (each) =>
    loadPlan(building, each),
  );
  const table: ViewOffer = {
    id: 'pressures',
    title: t('Net pressures', 'Presiones netas'),
    kind: 'table',
    build: () => pressureTable(building, cases),
  };
  return building.levels
    ? [{ ...section, thumbnail: true }, table]
    : [{ ...plan, thumbnail: true }, section, table];
}

/** A row for each case and a column for each zone. A zone with several pressures shows its strongest. */
function pressureTable(building: Building, cases: LoadCase[]): Table {
  const zones = [
    ...new Set(cases.flatMap(({ surfaceLoads }) => surfaceLoads.flatMap(({ zone }) => zone ?? []))),
  ].sort();
  const rows = cases.map(({ id, label, surfaceLoads }): Row => {
    const strongest = (name: string) => {
      const pressures = surfaceLoads
        .filter(({ zone }) => zone === name)
        .map((load) => inwardPressure(building, load));
      return pressures.length === 0 ? null : pressures.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    };
    return { cells: [id, ...zones.map(strongest), label] };
  });
  return {
    kind: 'table',
    columns: [
      { label: t('Case', 'Hipótesis') },
      ...zones.map((label) => ({ label, decimals: 2 })),
      { label: t('Description', 'Descripción') },
    ],
    rows,
    caption: t(
      'The strongest net pressure in each zone, in kN/m². Suction is negative.',
      'La mayor presión neta de cada zona, en kN/m². La succión es negativa.',
    ),
  };
}
