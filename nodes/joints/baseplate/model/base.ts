import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Section } from '@nodes/steel/section';
import type { Design } from '../design';
import { bearingArea, profileOf, transposed } from './bearing-area';
import type { Seat } from './equilibrium';
import { anchorCount, gridOf, type Rectangle } from './layout';
import { bearingSpread, jointStrength } from './strength';

/** A design under one column, with what does not depend on the load. */
export interface Base {
  design: Design;
  column: Section;
  seat: Seat;
  /** How far the bearing area reaches from the steel. */
  c: number;
  quadrant: Rectangle[];
}

export function baseOf(design: Design, column: Section, trace?: Trace): Base {
  const { plate, anchors, key, grout } = design;
  const fjd = jointStrength(design, trace);
  const c = bearingSpread(design, fjd, trace);
  const quadrant = bearingArea(design, column, c);
  const grid = gridOf(plate, anchors);
  const seat: Seat = {
    x: { ...profileOf(quadrant), rowAt: grid.x, inRow: anchors.perRow },
    y: { ...profileOf(quadrant.map(transposed)), rowAt: grid.y, inRow: anchors.perSide + 2 },
    fjd,
    anchors: anchorCount(anchors),
    shearArm: key ? grout + key.depth / 2 : 0,
  };
  trace?.({
    symbol: 'A_ef',
    label:
      design.stiffeners && design.shortcuts.stripsOnly
        ? t(
            'Bearing area: only the strips under the stiffeners',
            'Área portante: solo las bandas bajo los cartabones',
          )
        : t('Bearing area, within c of the steel', 'Área portante, hasta c del acero'),
    result: q.cm2(2 * seat.x.area),
    clause: design.code.clauses.bearing,
  });
  return { design, column, seat, c, quadrant };
}
