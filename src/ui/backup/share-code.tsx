import type { ReactNode } from 'react';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Field } from '@/ui/kit/field';
import { ErrorNotice } from '@/ui/kit/notice';
import { useAction } from '@/ui/kit/use-action';

export function ShareCode({ code }: { code: string }): ReactNode {
  const copy = useAction(() => navigator.clipboard.writeText(code).then(() => true));
  return (
    <>
      <div className="row bottom">
        <Field
          className="grow"
          label={t('backupShareCode')}
          value={code}
          readOnly
          onFocus={(event) => event.target.select()}
        />
        <Button onClick={() => void copy.run()}>
          {t(copy.result ? 'backupCopied' : 'backupCopy')}
        </Button>
      </div>
      <ErrorNotice error={copy.error} />
    </>
  );
}
