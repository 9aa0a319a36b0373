import type { Point, Side } from '../drawing';
import { type Box, boxOf, overlap } from './bounds';
import type { Ink } from './inks';
import { type SceneText, text, TEXT_SIZE } from './scene';

const GAP = 5;
const MID_HEIGHT = 0.32 * TEXT_SIZE;
const MOST_SHIFTS = 6;

/** Text with the screen direction in which it gives way to text already placed. */
export interface LooseText {
  item: SceneText;
  away: Point;
}

export function labelBeside([x, y]: Point, words: string, side: Side, ink: Ink): LooseText {
  switch (side) {
    case 'above':
      return { item: text([x, y - GAP], words, 'middle', ink), away: [0, -1] };
    case 'below':
      return { item: text([x, y + GAP + 2 * MID_HEIGHT], words, 'middle', ink), away: [0, 1] };
    case 'left':
      return { item: text([x - GAP, y + MID_HEIGHT], words, 'end', ink), away: [0, -1] };
    case 'right':
      return { item: text([x + GAP, y + MID_HEIGHT], words, 'start', ink), away: [0, -1] };
    case 'centre':
      return { item: text([x, y + MID_HEIGHT], words, 'middle', ink), away: [0, 1] };
  }
}

export function verticalLabelBeside([x, y]: Point, words: string, side: Side, ink: Ink): LooseText {
  const across = { left: -GAP, right: GAP + 2 * MID_HEIGHT }[side as string] ?? MID_HEIGHT;
  const along = { above: -GAP, below: GAP }[side as string] ?? 0;
  const anchor = side === 'above' ? 'start' : side === 'below' ? 'end' : 'middle';
  const item = { ...text([x + across, y + along], words, anchor, ink), angle: -90 };
  return { item, away: [side === 'left' ? -1 : 1, 0] };
}

/** Places texts in order, shifting each by whole lines until it clears those before it. */
export function placeTexts(texts: readonly LooseText[]): SceneText[] {
  const placed: { item: SceneText; box: Box }[] = [];
  for (const { item, away } of texts) {
    let candidate = item;
    for (let shifts = 1; shifts <= MOST_SHIFTS; shifts++) {
      const box = boxOf([candidate]);
      if (!placed.some((other) => overlap(other.box, box))) break;
      const distance = shifts * (TEXT_SIZE + 0.5);
      candidate = { ...item, at: [item.at[0] + away[0] * distance, item.at[1] + away[1] * distance] };
    }
    placed.push({ item: candidate, box: boxOf([candidate]) });
  }
  return placed.map(({ item }) => item);
}
