import { useState, type ReactNode } from 'react';
import { t } from '@/messages/text';
import { SearchResults } from '@/ui/cards/search-results';
import { CardList } from '@/ui/cards/card-list';
import { SearchBox } from '@/ui/kit/search-box';
import { Screen, Section } from '@/ui/kit/section';
import { useSteadyChanges } from '@/ui/kit/use-changes';
import { useRequest } from '@/ui/kit/use-request';
import { ImportControls } from '@/ui/sources/import-section';

const SHOWN = 6;

/** The newest pages, which follow an import as it runs. */
function FirstPages(): ReactNode {
  const { data, reload } = useRequest('browse', { filter: { own: true }, offset: 0, limit: SHOWN });
  useSteadyChanges(['pages'], reload);
  if (!data?.total) return <p className="muted">{t('startNoPages')}</p>;
  return (
    <section className="card-group stack" aria-label={t('startReady')}>
      <h2>
        {t('startReady')} · {data.total.toLocaleString()}
      </h2>
      <CardList items={data.rows.map((row) => ({ ...row, reason: { type: 'recent' } }))} />
    </section>
  );
}

/** What follows "Turn on Akin". */
export function StartScreen(): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <Screen title={t('startTitle')} description={t('stepBrowse')}>
      <Section title={t('stepImportTitle')} description={t('startImport')}>
        <ImportControls isLeading />
      </Section>
      <Section title={t('searchPrompt')} description={t('startSearch')}>
        <SearchBox label={t('searchLabel')} value={typed} onChange={setTyped} />
        <SearchResults typed={typed}>
          <FirstPages />
        </SearchResults>
      </Section>
    </Screen>
  );
}
