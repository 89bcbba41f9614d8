import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ErrorNotice } from '@/ui/kit/notice';
import { Progress } from '@/ui/kit/progress';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { useRequest } from '@/ui/kit/use-request';
import { FileImport } from './file-import';
import { ImportReport } from './import-report';
import { readBrowser, type BrowserSource } from './read-browser';
import { useImportStart } from './use-import-start';

/** With `isLeading`, they are the main thing to do on their screen. */
export function ImportControls({ isLeading }: { isLeading?: boolean }): ReactNode {
  const imports = useRequest('imports', undefined, ['sources', 'work']);
  const { start: startImport, question } = useImportStart(imports.reload);
  const start = useAction(async (source: BrowserSource) =>
    startImport({ source, entries: await readBrowser(source) }),
  );
  return (
    <>
      <FileImport label={t('importFile')}>
        <Button
          variant={isLeading ? 'primary' : 'plain'}
          icon="pages"
          busy={start.busy}
          onClick={() => start.run('history')}
        >
          {t('importHistory')}
        </Button>
        <Button icon="folder" busy={start.busy} onClick={() => start.run('bookmarks')}>
          {t('importBookmarks')}
        </Button>
      </FileImport>
      {!isLeading && <p className="muted small">{t('importFormats')}</p>}
      {start.busy && <Progress label={t('importReading')} />}
      <ErrorNotice error={start.error ?? imports.error} />
      {!!imports.data?.length && (
        <ul className="list" aria-label={t('importList')}>
          {imports.data.map((job) => (
            <ImportReport key={job.id} job={job} />
          ))}
        </ul>
      )}
      {question}
    </>
  );
}

export function ImportSection({ children }: { children: ReactNode }): ReactNode {
  return (
    <Section title={t('importTitle')} description={t('importIntro')}>
      <ImportControls />
      {children}
    </Section>
  );
}
