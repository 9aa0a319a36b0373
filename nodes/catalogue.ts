import { CATEGORIES } from '@/engine';
import { describeNode, type NodeDescription } from '@/engine/describe';
import { library } from './index';

/** Every node type, in the order of a calculation. */
export async function catalogue(): Promise<NodeDescription[]> {
  const descriptions = (await library.loadAll()).map(describeNode);
  const stage = ({ category }: NodeDescription) => CATEGORIES.indexOf(category);
  return descriptions.sort((a, b) => stage(a) - stage(b) || (a.type < b.type ? -1 : 1));
}
