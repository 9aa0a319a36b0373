import { joinLabels, t, type Text } from '@/text';
import { both, en, es, fromBase, q } from '@/units';
import type { AnchorEnd, Design } from './design';
import { anchorCount } from './model/layout';

export const ANCHOR_ENDS: Record<AnchorEnd, Text> = {
  hook: t('hooked', 'con patilla'),
  straight: t('straight', 'rectos'),
  washer: t('with washer plates', 'con placa arandela'),
};

const mm = (length: number) => fromBase(length, 'mm');

export function describePlate({ plate: { a, b, t: thickness } }: Design): Text {
  return both`${mm(a)} × ${mm(b)} × ${q.mm(thickness)}`;
}

export function describeAnchors({ anchors }: Design): Text {
  const { bolt, end, length } = anchors;
  const name = `${anchorCount(anchors)} Ø${bolt.size} ${bolt.grade}`;
  return both`${name}, ${ANCHOR_ENDS[end]}, ${q.mm(length)}`;
}

export function describeStiffeners({ stiffeners }: Design): Text {
  if (!stiffeners) return t('no stiffeners', 'sin cartabones');
  const size = both`${mm(stiffeners.height)} × ${q.mm(stiffeners.t)}`;
  return t(en`${stiffeners.count} stiffeners of ${size}`, es`${stiffeners.count} cartabones de ${size}`);
}

export function describeDesign(design: Design): Text {
  const { grade } = design.plate;
  const plate = t(
    en`Plate ${describePlate(design)}, ${grade}`,
    es`Placa de ${describePlate(design)}, ${grade}`,
  );
  const anchors = t(en`anchors ${describeAnchors(design)}.`, es`pernos ${describeAnchors(design)}.`);
  return joinLabels([plate, describeStiffeners(design), anchors], '; ');
}
