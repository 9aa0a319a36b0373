import { Download } from 'lucide-react';
import { type SyntheticEvent, useEffect, useRef, useState } from 'react';
import { ANNEX_FORMATS, type Annex, type AnnexFormat } from '@/report/model';
import { type Language, t } from '@/text';
import { writeInWorker } from '@/worker/client';
import { Button } from '../controls';
import { Dialog } from '../controls/dialog';
import { download, fileNameFor } from '../library/files';
import { showDialog } from '../library/store';
import { notifyError, useLanguage, useSay } from '../state';
import { AnnexContents, ProjectFacts } from './annex-choices';
import { useAnnex } from './use-annex';
import './annex.css';

const FORMAT_NAMES: Record<AnnexFormat, string> = { html: 'HTML', docx: 'Word', pdf: 'PDF' };

/** Keeps the reader's place as the preview is replaced, and its links inside it. */
function Preview({ html, isCurrent }: { html: string | undefined; isCurrent: boolean }) {
  const say = useSay();
  const scrolled = useRef(0);
  function onLoad({ currentTarget: { contentWindow: view } }: SyntheticEvent<HTMLIFrameElement>) {
    view?.scrollTo(0, scrolled.current);
    view?.addEventListener('scroll', () => (scrolled.current = view.scrollY));
    view?.addEventListener('click', (event) => {
      const target = (event.target as Element).closest('a')?.getAttribute('href');
      event.preventDefault();
      if (target) view.document.querySelector(target)?.scrollIntoView();
    });
  }
  return (
    <iframe
      className="annex-preview"
      title={say(t('Preview', 'Vista previa'))}
      sandbox="allow-same-origin"
      srcDoc={html}
      data-current={isCurrent}
      onLoad={onLoad}
    />
  );
}

function useWriting() {
  const [writing, setWriting] = useState<{ format: AnnexFormat; work: AbortController }>();
  useEffect(() => () => writing?.work.abort(), [writing]);
  async function write(annex: Annex, format: AnnexFormat) {
    const work = new AbortController();
    setWriting({ format, work });
    try {
      const bytes = await writeInWorker(annex, format, work.signal);
      download(fileNameFor(`${annex.name} ${annex.title}`, format), bytes, ANNEX_FORMATS[format]);
    } catch (error) {
      if (!work.signal.aborted) notifyError(error);
    }
    setWriting(undefined);
  }
  return { format: writing?.format, write, stop: () => writing?.work.abort() };
}

export default function AnnexDialog() {
  const say = useSay();
  const [language, setLanguage] = useState(useLanguage());
  const { annex, html, failure } = useAnnex(language);
  const writing = useWriting();
  const name = writing.format && FORMAT_NAMES[writing.format];
  const status = name
    ? t(`Writing the ${name} file…`, `Escribiendo el archivo ${name}…`)
    : annex
      ? undefined
      : t('Gathering the results…', 'Reuniendo los resultados…');

  const actions = (
    <>
      <span className="annex-status" role="status">
        {!failure && status && <progress aria-label={say(status)} />}
        {say(failure ?? status ?? '')}
      </span>
      {name && <Button onClick={writing.stop}>{say(t('Stop', 'Detener'))}</Button>}
      {(['html', 'docx', 'pdf'] as const).map((format) => (
        <Button
          key={format}
          icon={Download}
          variant={format === 'pdf' ? 'primary' : undefined}
          disabled={!annex || Boolean(name)}
          onClick={() => annex && writing.write(annex, format)}
        >
          {FORMAT_NAMES[format]}
        </Button>
      ))}
    </>
  );
  return (
    <Dialog
      title={t('Calculation annex', 'Anejo de cálculo')}
      width={1120}
      actions={actions}
      onClose={() => showDialog(undefined)}
    >
      <div className="annex">
        <div className="annex-choices">
          <ProjectFacts />
          <label>
            {say(t('Language', 'Idioma'))}
            <select
              className="field-box"
              value={language}
              onChange={({ target }) => setLanguage(target.value as Language)}
            >
              <option value="es">Español</option>
              <option value="en">English</option>
            </select>
          </label>
          <h3>{say(t('What it holds, in order', 'Contenido, por orden'))}</h3>
          <AnnexContents />
        </div>
        <Preview html={html} isCurrent={Boolean(annex)} />
      </div>
    </Dialog>
  );
}
