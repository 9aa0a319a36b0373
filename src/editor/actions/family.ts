import type { NodeDescription } from '@/engine/describe';
import { freePlace } from '@/graph/boxes';
import { addComparison, type ComparisonPlan, swapType } from '@/graph/family';
import { t } from '@/text';
import { boxesOf, currentBoxes, NODE_WIDTH, USUAL_SIZE } from '../canvas/geometry';
import { checkOutputOf, isCheck } from '../card/ports';
import { type Catalogue, currentGraph, edit, focusNode, nodesById, notify, select } from '../state';
import { COLUMN_GAP } from './add';
import { keepInView } from './viewport';
import type { Workbench } from './workbench';

/** Every type that does this one's job, itself included. */
export function familyOf(catalogue: Catalogue, type: string | undefined): NodeDescription[] {
  const family = catalogue.get(type ?? '')?.family;
  return family === undefined ? [] : [...catalogue.values()].filter((other) => other.family === family);
}

export function swapCode(id: string, description: NodeDescription): void {
  edit((graph) => swapType(graph, id, description));
}

/** Another code's node may be a line or two taller than this one. */
const ROW_GAP = 44;

function planComparison(catalogue: Catalogue, id: string, type: string): ComparisonPlan {
  const rivals = familyOf(catalogue, type).filter((other) => other.type !== type);
  const [box = { x: 0, y: 0, ...USUAL_SIZE }] = boxesOf([id]);
  const pitch = box.height + ROW_GAP;
  const block = { width: 2 * NODE_WIDTH + COLUMN_GAP, height: Math.max(rivals.length * pitch, 300) };
  const { x, y } = freePlace([...currentBoxes().values()], { x: box.x, y: box.y + pitch, ...block });

  const comparison = [...catalogue.values()].find(({ role }) => role === 'comparison');
  const input = comparison?.inputs.find(isCheck)?.name;
  const position = { x: x + NODE_WIDTH + COLUMN_GAP, y };
  return {
    node: id,
    check: checkOutputOf(catalogue.get(type))?.name,
    rivals: rivals.map((rival, row) => ({
      ...rival,
      position: { x, y: y + row * pitch },
      check: checkOutputOf(rival)?.name,
    })),
    comparison: comparison && input ? { ...comparison, position, input } : undefined,
  };
}

export function compareFamily(bench: Workbench, id: string): void {
  const original = currentGraph();
  const node = nodesById(original.nodes).get(id);
  if (!node) return;
  const plan = planComparison(bench.catalogue, id, node.type);
  const added = edit((graph) => addComparison(graph, original, plan));

  const comparison = added[plan.rivals.length];
  if (comparison === undefined) {
    select(added);
    notify(
      t(
        'The alternatives are on the same wires. Carry each on to a check, and wire those checks to a comparison node.',
        'Las alternativas comparten los mismos cables. Lleve cada una hasta una comprobación, y conecte estas a un nodo de comparación.',
      ),
    );
  } else {
    focusNode(comparison, { part: 'views' });
  }
  // After the inspector has opened, and after the canvas has followed the focus.
  requestAnimationFrame(() => requestAnimationFrame(() => keepInView(bench, [id, ...added])));
}
