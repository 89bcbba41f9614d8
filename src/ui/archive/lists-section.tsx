import type { ReactNode } from 'react';
import { writeBookmarks, writeCsv, writeOpml } from '@/archive/lists';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { saveFile } from './save-file';

const LISTS = [
  ['archiveListHtml', 'akin-bookmarks', 'html', writeBookmarks],
  ['archiveListCsv', 'akin-pages', 'csv', writeCsv],
  ['archiveListOpml', 'akin-feeds', 'opml', writeOpml],
] as const;

export function ListsSection(): ReactNode {
  const save = useAction(saveFile);
  return (
    <Section title={t('archiveListsTitle')} description={t('archiveListsIntro')}>
      <div className="row">
        {LISTS.map(([label, stem, extension, write]) => (
          <Button
            key={label}
            icon="download"
            busy={save.busy}
            onClick={() => save.run([stem, extension], write)}
          >
            {t(label)}
          </Button>
        ))}
      </div>
      <ErrorNotice title={t('archiveNotExported')} error={save.error} />
    </Section>
  );
}
