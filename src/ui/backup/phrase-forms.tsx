import './backup.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { sameBytes } from '@/backup/bytes';
import { type Failure, toFailure } from '@/common/errors';
import { newRecoveryPhrase, recoverySecret } from '@/keys/recovery-phrase';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { TextArea } from '@/ui/kit/field';
import { ErrorNotice } from '@/ui/kit/notice';
import { useAction } from '@/ui/kit/use-action';
import { type Asking, QuestionForm } from './question-form';

interface PhraseFormProps extends Asking<string> {
  /** The phrase that was just shown, which the user is to repeat. */
  shown?: { phrase: string; onShowAgain: () => void };
}

/** A slip is named here, so that it does not end the flow and cost the typing. */
export function PhraseForm({ answer, onCancel, shown }: PhraseFormProps): ReactNode {
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<Failure>();
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => field.current?.focus(), []);

  function confirm(): void {
    try {
      const secret = recoverySecret(typed);
      if (!shown || sameBytes(secret, recoverySecret(shown.phrase))) return answer(typed);
      throw new Error(t('backupPhraseDiffers'));
    } catch (thrown) {
      setError(toFailure(thrown));
    }
  }

  return (
    <QuestionForm
      confirmLabel={t('backupContinue')}
      disabled={!typed.trim()}
      onConfirm={confirm}
      onCancel={onCancel}
    >
      <TextArea
        ref={field}
        label={t('backupPhrase')}
        hint={t(shown ? 'backupPhraseRepeat' : 'backupPhraseAsk')}
        rows={3}
        autoComplete="off"
        // A browser's spelling service may send the text away.
        spellCheck={false}
        value={typed}
        onChange={(event) => {
          setTyped(event.target.value);
          setError(undefined);
        }}
      />
      <ErrorNotice error={error} />
      {shown && (
        <div className="row">
          <Button compact onClick={shown.onShowAgain}>
            {t('backupPhraseShowAgain')}
          </Button>
        </div>
      )}
    </QuestionForm>
  );
}

/** Shows a new phrase, and takes it only once the user has given it back. */
export function NewPhraseForm({
  note = t('backupPhraseNote'),
  ...props
}: Asking<string> & { note?: string }): ReactNode {
  const [phrase] = useState(newRecoveryPhrase);
  const [isNoted, setNoted] = useState(false);
  const copy = useAction(() => navigator.clipboard.writeText(phrase).then(() => true));
  if (isNoted)
    return <PhraseForm {...props} shown={{ phrase, onShowAgain: () => setNoted(false) }} />;

  return (
    <QuestionForm
      confirmLabel={t('backupPhraseNoted')}
      onConfirm={() => setNoted(true)}
      onCancel={props.onCancel}
    >
      <p>{note}</p>
      <ol className="phrase" aria-label={t('backupPhrase')} translate="no">
        {phrase.split(' ').map((word, i) => (
          <li key={i}>{word}</li>
        ))}
      </ol>
      <div className="row">
        <Button compact autoFocus onClick={() => void copy.run()}>
          {t(copy.result ? 'backupCopied' : 'backupPhraseCopy')}
        </Button>
      </div>
      <ErrorNotice error={copy.error} />
    </QuestionForm>
  );
}
