import type { ReactNode } from 'react';
import type { BackupStatus } from '@/messages/backup';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { formatWhen } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';

interface RestoresSectionProps {
  status: BackupStatus;
  names: Map<string, string>;
  onChange: () => void;
}

export function RestoresSection({ status, names, onChange }: RestoresSectionProps): ReactNode {
  const undo = useAction((scope: string) => send('undoRestore', { scope }).then(onChange));
  const restores = status.restores.filter(({ scope }) => names.has(scope));
  if (!restores.length) return null;

  return (
    <Section title={t('backupRestoresTitle')}>
      <ErrorNotice error={undo.error} />
      <ul className="list">
        {restores.map(({ scope, mode, at }) => {
          const name = names.get(scope)!;
          return (
            <li key={scope} className="row">
              <span className="grow">
                {t(
                  mode === 'merge' ? 'backupRestoreMerged' : 'backupRestoreReplaced',
                  name,
                  formatWhen(at),
                )}
              </span>
              <Button
                compact
                busy={undo.busy}
                aria-label={t('backupActionOn', t('backupUndo'), name)}
                onClick={() => undo.run(scope)}
              >
                {t('backupUndo')}
              </Button>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
