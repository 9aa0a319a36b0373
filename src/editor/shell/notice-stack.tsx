import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { t } from '@/text';
import { Button, IconButton } from '../controls';
import { dismissNotice, type Notice, useNotices, useSay } from '../state';

const READING_MS = 8000;
const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

export function NoticeStack() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeView key={notice.id} notice={notice} />
      ))}
    </div>
  );
}

function NoticeView({ notice }: { notice: Notice }) {
  const say = useSay();
  const [pointedAt, setPointedAt] = useState(false);
  const { id, level, text, action } = notice;
  const Icon = ICONS[level];

  useEffect(() => {
    if (notice.lasting || notice.level === 'error' || pointedAt) return undefined;
    const timer = setTimeout(() => dismissNotice(notice.id), READING_MS);
    return () => clearTimeout(timer);
  }, [notice, pointedAt]);

  function act() {
    dismissNotice(id);
    action?.run();
  }

  return (
    <div
      className="notice"
      data-level={level}
      role={level === 'error' ? 'alert' : undefined}
      onPointerEnter={() => setPointedAt(true)}
      onPointerLeave={() => setPointedAt(false)}
    >
      <Icon size={16} aria-hidden />
      <p>{say(text)}</p>
      {action && <Button onClick={act}>{say(action.label)}</Button>}
      <IconButton icon={X} label={t('Dismiss', 'Descartar')} onClick={() => dismissNotice(id)} />
    </div>
  );
}
