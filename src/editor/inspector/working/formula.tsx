import katex from 'katex';
import katexStyles from 'katex/dist/katex.min.css?raw';
import { memo, useLayoutEffect, useRef } from 'react';

// KaTeX's sheet names sixty font files. working.css declares the few that formulas use.
const sheet = new CSSStyleSheet();
sheet.replaceSync(katexStyles.replace(/@font-face\s*{[^}]*}/g, ''));
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

const trust = ({ command }: { command: string }) => command === '\\htmlData';

/** KaTeX builds elements, never HTML from text, and takes no command that reaches outside the formula. */
export const Formula = memo(function Formula({ latex }: { latex: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current) katex.render(`\\displaystyle ${latex}`, element.current, { strict: false, trust });
  }, [latex]);
  return <span ref={element} className="formula" />;
});
