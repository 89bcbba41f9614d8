import { useState, type ReactNode } from 'react';
import { verifyArchive } from '@/archive/verify-archive';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Field } from '@/ui/kit/field';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { FileButton } from '@/ui/sources/file-button';
import { TaskProgress } from './task-progress';
import { useLongTask } from './use-long-task';
import { VerifiedFile } from './verified-file';

export function MergeSection(): ReactNode {
  const [file, setFile] = useState<File>();
  const [passphrase, setPassphrase] = useState('');
  const check = useLongTask((watch, chosen: File, key?: string) =>
    verifyArchive(chosen, key, watch),
  );
  const isAsking = check.error?.code === 'PASSPHRASE_NEEDED';
  const isLocked = isAsking || check.error?.code === 'WRONG_PASSPHRASE';

  function choose(chosen: File): void {
    setFile(chosen);
    setPassphrase('');
    void check.run(chosen);
  }

  return (
    <Section title={t('archiveImportTitle')} description={t('archiveImportIntro')}>
      <div className="row">
        <FileButton label={t('archiveChoose')} busy={check.busy} onFile={choose} />
      </div>
      <TaskProgress label={t('archiveChecking')} task={check} />
      {file && !isAsking && (
        <ErrorNotice title={t('archiveRefused', file.name)} error={check.error} />
      )}
      {file && isLocked && (
        <form className="row bottom" onSubmit={(event) => check.submit(event, file, passphrase)}>
          <Field
            className="grow"
            type="password"
            autoComplete="off"
            autoFocus
            required
            label={t('archivePassphraseOf', file.name)}
            value={passphrase}
            onChange={({ target }) => setPassphrase(target.value)}
          />
          <Button type="submit" variant="primary" icon="lock">
            {t('archiveUnlock')}
          </Button>
        </form>
      )}
      {file && check.result && <VerifiedFile name={file.name} archive={check.result} />}
    </Section>
  );
}
