import { useState, type ReactNode } from 'react';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import type { LockKind } from '@/sync/format/names';
import type { StoreRequest } from '@/sync/sync';
import { NewPassphraseForm, PassphraseForm } from '@/ui/backup/passphrase-forms';
import { NewPhraseForm, PhraseForm } from '@/ui/backup/phrase-forms';
import { QuestionForm } from '@/ui/backup/question-form';
import { Dialog } from '@/ui/kit/dialog';
import { ErrorNotice } from '@/ui/kit/notice';
import { Progress } from '@/ui/kit/progress';
import { Choices } from '@/ui/kit/switch';
import { useAction } from '@/ui/kit/use-action';
import { StoreForm } from './store-form';

const NEW_LOCKS = [
  ['newPhrase', 'backupLockPhrase', 'syncLockPhraseHint'],
  ['phrase', 'backupLockKnownPhrase', 'backupLockKnownPhraseHint'],
  ['passphrase', 'backupLockPassphrase', 'backupLockPassphraseHint'],
] as const;

type Way = (typeof NEW_LOCKS)[number][0];

interface Found {
  request: StoreRequest;
  /** Empty where the store has no copy yet. */
  locks: LockKind[];
}

function LockDialog({ request, locks, onClose }: Found & { onClose: () => void }): ReactNode {
  const isNew = !locks.length;
  const [way, setWay] = useState<Way>(locks[0] ?? 'newPhrase');
  const [isChosen, setChosen] = useState(locks.length === 1);
  const start = useAction(async (text: string) => {
    const kind = way === 'passphrase' ? way : 'phrase';
    await send('startSync', { ...request, secret: { kind, text } });
    onClose();
  });
  const asking = {
    answer: (text: string) => void (start.busy || start.run(text)),
    onCancel: onClose,
  };
  const forms: Record<Way, ReactNode> = {
    newPhrase: <NewPhraseForm {...asking} note={t('syncPhraseNote')} />,
    phrase: <PhraseForm {...asking} />,
    passphrase: isNew ? (
      <NewPassphraseForm {...asking} hint={t('syncPassphraseHint')} />
    ) : (
      <PassphraseForm {...asking} />
    ),
  };
  const ways = NEW_LOCKS.filter(([value]) => isNew || value !== 'newPhrase');
  return (
    <Dialog title={t(isNew ? 'syncNewTitle' : 'syncJoinTitle')} onClose={onClose}>
      <p className="muted">{t(isNew ? 'syncNew' : 'syncJoin')}</p>
      <ErrorNotice error={start.error} />
      {start.busy && <Progress label={t('syncUnlocking')} />}
      {isChosen ? (
        forms[way]
      ) : (
        <QuestionForm
          confirmLabel={t('backupContinue')}
          onConfirm={() => setChosen(true)}
          onCancel={onClose}
        >
          <Choices
            label={t('syncLockLabel')}
            value={way}
            onChange={setWay}
            options={ways.map(([value, label, hint]) => ({
              value,
              label: t(label),
              hint: t(hint),
            }))}
          />
        </QuestionForm>
      )}
    </Dialog>
  );
}

/** Asks for the store, looks whether it has a copy, and then for the phrase that goes with that. */
export function SetUp({ isSigned }: { isSigned?: boolean }): ReactNode {
  const [found, setFound] = useState<Found>();
  async function inspect(store: StoreRequest['store']): Promise<void> {
    const request = { store, isSigned };
    setFound({ request, locks: await send('inspectStore', request) });
  }
  return (
    <>
      <StoreForm
        isIpfsOnly={isSigned}
        action={t(isSigned ? 'syncFetchSigned' : 'syncConnect')}
        onSubmit={inspect}
      />
      {found && <LockDialog {...found} onClose={() => setFound(undefined)} />}
    </>
  );
}
