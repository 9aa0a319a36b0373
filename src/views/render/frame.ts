import type { Language } from '@/text';

/** The room that a picture is given. */
export interface Frame {
  width: number;
  /** The most that it may take. A thumbnail takes all of it. */
  height: number;
  language: Language;
  /** Leaves out text, dimensions and axes. */
  thumbnail?: boolean;
}
