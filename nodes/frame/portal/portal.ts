import type { Section } from '@nodes/steel/section';
import type { FrameBuilder } from '../build/builder';
import { addColumn, type Column, type ColumnDesign, type ColumnPlan } from '../build/columns';
import type { CrossSection, Slope } from '../build/cross-section';
import { type GroupName, INNER_BASES, INNER_COLUMNS, RAFTERS } from '../build/groups';
import { bandOf, type Place } from '../build/place';
import { haunchSizes, type TypedHaunches } from './haunches';
import { addRafter, gaugeSpan, type Rafter, type RafterDesign } from './rafters';

export interface PortalDesign extends ColumnDesign, RafterDesign, TypedHaunches {
  column: Section;
  rafter: Section;
  /** Under the valleys. Without it they belong with the outer columns. */
  innerColumn?: Section;
  kneeStiffness?: number;
}

export interface PortalFit {
  /** In a 3D model, purlins meet each rafter at these distances up its slope, and bring it the roof's load. */
  purlins?: (slope: Slope) => number[];
  /** The heights at which a floor meets the column that stands at `x`. */
  floors?: (x: number) => number[];
  /** For a frame whose bars are designed apart from the others'. */
  columnGroups?: Pick<ColumnPlan, 'group' | 'baseGroup'>;
  rafterGroup?: GroupName;
}

export interface Portal {
  columns: Column[];
  rafters: Rafter[];
}

/** Adds a rigid frame of one span or several, with the shape of the building's cross-section. */
export function addPortal(
  builder: FrameBuilder,
  place: Place,
  { lines, spans }: CrossSection,
  design: PortalDesign,
  { purlins, floors, columnGroups, rafterGroup = RAFTERS }: PortalFit = {},
): Portal {
  const spatial = purlins !== undefined;
  const columns = lines.map((line) => {
    const own = line.outer ? undefined : design.innerColumn;
    return addColumn(builder, place, line, {
      ...design,
      section: own ?? design.column,
      cuts: floors?.(line.x),
      spatial,
      ...columnGroups,
      ...(own && { group: INNER_COLUMNS, baseGroup: INNER_BASES }),
    });
  });

  const rafters = spans.flatMap((span) => {
    const haunches = haunchSizes(design, design.rafter, span.right.x - span.left.x);
    const plan = { ...design, section: design.rafter, haunches, spatial, group: rafterGroup };
    const ofSpan = span.slopes.map((slope) =>
      addRafter(builder, place, slope, { ...plan, cuts: purlins?.(slope) }),
    );
    gaugeSpan(
      builder,
      place,
      span,
      ofSpan.map(({ bar }) => bar),
      rafterGroup,
    );
    return ofSpan;
  });
  if (!spatial) {
    for (const { bar, slope } of rafters) {
      builder.carry(bar, slope.surface, bandOf(place, slope.surface), { factor: place.factor });
    }
  }
  return { columns, rafters };
}
