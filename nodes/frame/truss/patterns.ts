export type Pattern = 'pratt' | 'howe' | 'warren' | 'warren-posts';

/** A web member. Each end is counted in panels from the left, along its chord. */
export interface Link {
  top: number;
  bottom: number;
}

/** What one panel brings: its diagonals, and the post at its right. */
function linksOfPanel(pattern: Pattern, left: number, panels: number): Link[] {
  const right = left + 1;
  const post = right < panels ? [{ top: right, bottom: right }] : [];
  const [falling, rising] = [
    { top: left, bottom: right },
    { top: right, bottom: left },
  ];
  const isLeftHalf = right <= panels / 2;
  switch (pattern) {
    case 'pratt':
      return [isLeftHalf ? falling : rising, ...post];
    case 'howe':
      return [isLeftHalf ? rising : falling, ...post];
    case 'warren':
      return [left, right].map((top) => ({ top, bottom: left + 0.5 }));
    case 'warren-posts':
      return left % 2 === 0 ? [falling, ...post] : [rising];
  }
}

/** `panels` is even. */
export function linksOf(pattern: Pattern, panels: number): Link[] {
  return Array.from({ length: panels }, (_, left) => linksOfPanel(pattern, left, panels)).flat();
}
