import { Problem } from '@/text';
import type { Space } from '@/views';

/** A fault that is easier to see than to read, such as a mechanism. */
export class ShownProblem extends Problem {
  constructor(
    { text, input }: Problem,
    readonly space: Space,
  ) {
    super(text, input);
  }
}
