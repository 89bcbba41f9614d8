import { type ReactNode, useEffect, useState } from 'react';
import { passphraseStrength } from '@/keys/passphrase-strength';
import { t } from '@/messages/text';
import { Field } from '@/ui/kit/field';
import { Progress } from '@/ui/kit/progress';
import { type Asking, QuestionForm } from './question-form';

const TYPING_PAUSE_MS = 150;

function useStrength(passphrase: string): number {
  const [strength, setStrength] = useState(0);
  useEffect(() => {
    const timer = setTimeout(
      async () => setStrength(passphrase ? await passphraseStrength(passphrase) : 0),
      TYPING_PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [passphrase]);
  return strength;
}

export function NewPassphraseForm(props: Asking<string> & { hint?: string }): ReactNode {
  const { answer, onCancel, hint = t('backupPassphraseHint') } = props;
  const [passphrase, setPassphrase] = useState('');
  const [repeated, setRepeated] = useState('');
  const strength = useStrength(passphrase);
  const secret = { type: 'password', autoComplete: 'new-password' };

  return (
    <QuestionForm
      confirmLabel={t('backupContinue')}
      disabled={strength < 1 || repeated !== passphrase}
      onConfirm={() => answer(passphrase)}
      onCancel={onCancel}
    >
      <Field
        {...secret}
        autoFocus
        label={t('backupPassphrase')}
        hint={hint}
        value={passphrase}
        onChange={(event) => setPassphrase(event.target.value)}
      />
      <div aria-live="polite">
        <Progress
          label={t(strength < 1 ? 'backupPassphraseWeak' : 'backupPassphraseStrong')}
          value={strength}
        />
      </div>
      <Field
        {...secret}
        label={t('backupPassphraseAgain')}
        hint={repeated && repeated !== passphrase && t('backupPassphraseDiffers')}
        value={repeated}
        onChange={(event) => setRepeated(event.target.value)}
      />
    </QuestionForm>
  );
}

export function PassphraseForm({ answer, onCancel }: Asking<string>): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  return (
    <QuestionForm
      confirmLabel={t('backupContinue')}
      disabled={!passphrase}
      onConfirm={() => answer(passphrase)}
      onCancel={onCancel}
    >
      <Field
        type="password"
        autoComplete="current-password"
        label={t('backupPassphrase')}
        hint={t('backupPassphraseAsk')}
        value={passphrase}
        onChange={(event) => setPassphrase(event.target.value)}
      />
    </QuestionForm>
  );
}
