import { type RefObject, useEffect, useState } from 'react';
import { t } from '@/text';
import { useSay } from '../state';
import { sectionIn, type SectionName, SECTIONS } from './section';

/** How far below the top edge a section counts as the one being read, in pixels. */
const READING_LINE = 48;

function sectionInView(body: HTMLElement, names: SectionName[]): SectionName | undefined {
  const isAtEnd = body.scrollTop > 0 && body.scrollTop + body.clientHeight >= body.scrollHeight - 1;
  const line = body.getBoundingClientRect().top + READING_LINE;
  return names.findLast(
    (name) => isAtEnd || (sectionIn(body, name)?.getBoundingClientRect().top ?? 0) <= line,
  );
}

/** Jumps to each section of the inspector, and shows which is in view. */
export function SectionLinks({ names, body }: { names: SectionName[]; body: RefObject<HTMLElement | null> }) {
  const say = useSay();
  const [current, setCurrent] = useState<SectionName>();

  useEffect(() => {
    const element = body.current;
    if (!element) return undefined;
    const follow = () => setCurrent(sectionInView(element, names));
    element.addEventListener('scroll', follow, { passive: true });
    return () => element.removeEventListener('scroll', follow);
  }, [body, names]);

  return (
    <nav className="section-links" aria-label={say(t('Parts of the node', 'Partes del nodo'))}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          aria-current={name === (current ?? names[0])}
          onClick={() => sectionIn(body.current, name)?.scrollIntoView({ block: 'start' })}
        >
          {say(SECTIONS[name])}
        </button>
      ))}
    </nav>
  );
}
