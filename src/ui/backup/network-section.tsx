import { type ReactNode, useState } from 'react';
import { checkChainSettings, LAMPORTS_PER_SOL, NETWORKS } from '@/backup/networks';
import type { ChainSettings, Network } from '@/library/records/backup';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Details } from '@/ui/kit/details';
import { Field, SelectField } from '@/ui/kit/field';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { SIGNING_ORIGIN } from './signing-origin';
import { worded } from './worded';

interface NetworkSectionProps {
  settings: ChainSettings;
  onChange: () => void;
}

type Typed = Partial<Omit<ChainSettings, 'priorityFeeCap'> & { cap: string }>;

export function NetworkSection({ settings, onChange }: NetworkSectionProps): ReactNode {
  const [typed, setTyped] = useState<Typed>({});
  const savedCap = (settings.priorityFeeCap / LAMPORTS_PER_SOL).toFixed(9).replace(/\.?0+$/, '');
  const { network, rpcUrl, programId, cap } = { ...settings, cap: savedCap, ...typed };
  const type = (change: Typed): void => setTyped({ ...typed, ...change });

  const save = useAction(() =>
    worded(async () => {
      const priorityFeeCap = Math.round(Number(cap.replace(',', '.')) * LAMPORTS_PER_SOL);
      const wanted = {
        network,
        rpcUrl: rpcUrl.trim(),
        programId: programId.trim(),
        priorityFeeCap,
      };
      checkChainSettings(wanted);
      // What was left alone keeps following the defaults of later versions.
      const changed = Object.entries(wanted).filter(
        ([key, value]) => value !== settings[key as keyof ChainSettings],
      );
      await send('changeChainSettings', Object.fromEntries(changed));
      onChange();
      return typed;
    }),
  );

  return (
    <Section title={t('backupSettingsTitle')}>
      <form className="stack" onSubmit={save.submit}>
        <SelectField
          label={t('backupNetwork')}
          value={network}
          onChange={(event) => type({ network: event.target.value as Network, rpcUrl: '' })}
        >
          <option value="devnet">{t('backupDevnet')}</option>
          <option value="mainnet">{t('backupMainnet')}</option>
          <option value="custom">{t('backupCustom')}</option>
        </SelectField>
        <Details summary={t('backupDetails')} isNeeded={!NETWORKS[network].rpcUrl && !rpcUrl}>
          <Field
            label={t('backupRpcUrl')}
            hint={t(NETWORKS[network].rpcUrl ? 'backupRpcUrlHint' : 'backupErrorNeedsRpcUrl')}
            required={!NETWORKS[network].rpcUrl}
            placeholder={NETWORKS[network].rpcUrl}
            spellCheck={false}
            value={rpcUrl}
            onChange={(event) => type({ rpcUrl: event.target.value })}
          />
          <Field
            label={t('backupProgramId')}
            spellCheck={false}
            value={programId}
            onChange={(event) => type({ programId: event.target.value })}
          />
          <Field
            label={t('backupFeeCap')}
            inputMode="decimal"
            required
            value={cap}
            onChange={(event) => type({ cap: event.target.value })}
          />
          <p className="muted small">{t('backupSigningOrigin', SIGNING_ORIGIN)}</p>
        </Details>
        <ErrorNotice error={save.error} />
        <div className="row">
          <Button type="submit" busy={save.busy}>
            {t('backupSave')}
          </Button>
          <span role="status" className="muted small">
            {save.result === typed && t('backupSaved')}
          </span>
        </div>
      </form>
    </Section>
  );
}
