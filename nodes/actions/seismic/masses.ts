import type { Trace } from '@/engine';
import { Problem, t } from '@/text';
import { en, es } from '@/units';
import { areaOf } from '@nodes/shared/polygon';
import type { Building, Surface } from '@nodes/site/building';
import { exclusiveGroup } from '../combination/generate';
import type { Action, LoadCase, SurfaceLoad, UseCategory } from '../loads';
import { between } from '../regions';

/** A floor or the roof, at which the mass of a storey is lumped. */
export interface Deck {
  height: number;
  surfaces: Surface[];
}

/** NCSE-02 3.2. Car parks and terraces, which it does not name, go with public buildings. */
const IMPOSED_SHARES: Record<UseCategory, number> = {
  A: 0.5,
  B: 0.6,
  C: 0.6,
  D: 0.6,
  E: 0.6,
  F: 0.6,
  G1: 0,
  G2: 0,
  storage: 1,
};

/** The part of an action that moves with the building. Snow above 1000 m is taken to last over 30 days a year. */
export function massShare({ kind, category, highAltitude }: Action, lastingSnow = false): number {
  if (kind === 'permanent') return 1;
  if (kind === 'imposed') return IMPOSED_SHARES[category ?? 'storage'];
  return kind === 'snow' && (lastingSnow || highAltitude) ? 0.5 : 0;
}

/** From the lowest floor up. A shed has its roof alone. */
export function decksOf({ levels, eavesHeight, surfaces }: Building): Deck[] {
  const level = surfaces.filter(({ kind }) => kind !== 'wall');
  if (!levels) return [{ height: eavesHeight, surfaces: level }];
  return levels.map((height) => ({ height, surfaces: level.filter(({ origin }) => origin[2] === height) }));
}

/** The weight that moves with each deck. Of cases that never act together, the heaviest counts. */
export function deckWeights(
  building: Building,
  cases: readonly LoadCase[],
  lastingSnow: boolean,
  trace?: Trace,
): number[] {
  const decks = decksOf(building);
  const heaviest = new Map<string | LoadCase, { id: string; share: number; weights: number[] }>();
  for (const loadCase of cases) {
    const share = massShare(loadCase, lastingSnow);
    if (share === 0) continue;
    if (loadCase.onFrame?.length) throw notOnSurfaces(loadCase);
    const weightOn = (deck: number) =>
      share * sum(loadCase.surfaceLoads.map((load) => weightAt(deck, decks, load, building)));
    const weights = decks.map((_, deck) => weightOn(deck));
    const group = exclusiveGroup(loadCase) ?? loadCase;
    if (sum(weights) >= sum(heaviest.get(group)?.weights ?? []))
      heaviest.set(group, { id: loadCase.id, share, weights });
  }

  const counted = [...heaviest.values()];
  const terms = (words: typeof en) => counted.map(({ id, share }) => words`${share} ${id}`).join(' + ');
  trace?.({
    remark: t(
      `The mass is that of ${terms(en)}. A wall moves with the nearest floor, or with the ground.`,
      `La masa es la de ${terms(es)}. Una fachada se mueve con el forjado más próximo, o con el terreno.`,
    ),
    clause: 'NCSE-02 3.2',
  });
  return decks.map((_, deck) => sum(counted.map(({ weights }) => weights[deck])));
}

function weightAt(deck: number, decks: Deck[], load: SurfaceLoad, building: Building): number {
  const surface = building.surfaces.find(({ id }) => id === load.surface);
  if (!surface) throw otherBuilding();
  const weight = -load.pressure[2];
  if (surface.kind !== 'wall') return decks[deck].surfaces.includes(surface) ? weight * areaOf(load.area) : 0;

  const { height } = decks[deck];
  const below = decks[deck - 1]?.height ?? 0;
  const top = deck + 1 < decks.length ? (height + decks[deck + 1].height) / 2 : building.ridgeHeight + 1;
  const band = between({ surface, area: load.area }, (point) => point[2], (below + height) / 2, top);
  return weight * areaOf(band.area);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function notOnSurfaces({ id }: LoadCase): Problem {
  return new Problem(
    t(
      `The case ${id} has direct loads, whose storey is not known here. Type the masses, or use the modal method.`,
      `La hipótesis ${id} tiene cargas directas, cuya planta no se conoce aquí. Escriba las masas o use el método modal.`,
    ),
    'loads',
  );
}

function otherBuilding(): Problem {
  return new Problem(
    t(
      'These loads lie on another building. Wire the same building to them and to this node.',
      'Estas cargas actúan sobre otro edificio. Conecte el mismo edificio a ellas y a este nodo.',
    ),
    'loads',
  );
}
