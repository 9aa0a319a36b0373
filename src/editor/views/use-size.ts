import { useCallback, useState } from 'react';

/** The inner size of an element, and the ref that measures it. */
export function useSize(initial: { width: number; height: number }) {
  const [size, setSize] = useState(initial);
  const measure = useCallback((element: HTMLElement | null) => {
    if (!element) return undefined;
    function read(): void {
      const { clientWidth: width = 0, clientHeight: height = 0 } = element ?? {};
      if (width > 0)
        setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    }
    read();
    const observer = new ResizeObserver(read);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [size, measure] as const;
}
