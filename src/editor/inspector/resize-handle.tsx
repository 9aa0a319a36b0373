import { type KeyboardEvent, type PointerEvent, useLayoutEffect } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { t } from '@/text';
import { useSay } from '../state';

const WIDTH = { least: 340, usual: 400, most: 900 };
const KEY_STEPS: Record<string, number | undefined> = { ArrowLeft: 20, ArrowRight: -20 };

function withinLimits(width: number): number {
  return Math.round(Math.max(Math.min(width, WIDTH.most, 0.6 * window.innerWidth), WIDTH.least));
}

const useWidth = create(persist(() => ({ width: WIDTH.usual }), { name: 'nudo-inspector' }));

function resize(width: number): void {
  try {
    useWidth.setState({ width: withinLimits(width) });
  } catch {
    // The browser would not store it. It still holds until the page is closed.
  }
}

/** The inspector's left edge. The shell sizes its column by `--inspector-width`. */
export function ResizeHandle() {
  const say = useSay();
  const width = withinLimits(useWidth((state) => Number(state.width) || WIDTH.usual));
  useLayoutEffect(
    () => document.documentElement.style.setProperty('--inspector-width', `${width}px`),
    [width],
  );

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
    const right = currentTarget.parentElement?.getBoundingClientRect().right ?? window.innerWidth;
    if (currentTarget.hasPointerCapture(pointerId)) resize(right - clientX);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = KEY_STEPS[key];
    if (step) resize(width + step);
  }

  return (
    <div
      className="inspector-resize"
      role="separator"
      tabIndex={0}
      aria-label={say(t('Width of the inspector', 'Ancho del inspector'))}
      aria-orientation="vertical"
      aria-valuemin={WIDTH.least}
      aria-valuemax={WIDTH.most}
      aria-valuenow={width}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={onPointerMove}
      onDoubleClick={() => resize(WIDTH.usual)}
      onKeyDown={onKeyDown}
    />
  );
}
