import { useState, type ReactNode } from 'react';
import { browser } from 'wxt/browser';
import type { StoreAddress } from '@/library/records/sync';
import { askConsent } from '@/messages/data-consent';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Field } from '@/ui/kit/field';
import { ErrorNotice, Notice } from '@/ui/kit/notice';
import { Choices } from '@/ui/kit/switch';
import { useAction } from '@/ui/kit/use-action';

const KINDS = [
  ['webdav', 'syncWebDav', 'syncWebDavHint'],
  ['ipfs', 'syncIpfs', 'syncIpfsHint'],
] as const;
const EXAMPLES = {
  webdav: 'https://cloud.example.com/remote.php/dav/files/NAME',
  ipfs: 'http://127.0.0.1:5001',
};

interface StoreFormProps {
  initial?: Partial<StoreAddress>;
  /** Only an IPFS node will do. */
  isIpfsOnly?: boolean;
  action: string;
  onSubmit: (store: StoreAddress) => Promise<unknown>;
}

export function StoreForm({ initial, isIpfsOnly, action, onSubmit }: StoreFormProps): ReactNode {
  const [store, setStore] = useState<Required<StoreAddress>>({
    kind: isIpfsOnly ? 'ipfs' : (initial?.kind ?? 'webdav'),
    url: initial?.url ?? '',
    user: initial?.user ?? '',
    password: '',
  });
  const { kind, url } = store;
  const submit = useAction(async () => (await askConsent('sync')) && onSubmit(store));
  const bind = (name: keyof StoreAddress) => ({
    value: store[name],
    spellCheck: false,
    autoComplete: 'off',
    onChange: (event: { target: { value: string } }) =>
      setStore({ ...store, [name]: event.target.value }),
  });
  return (
    <form className="stack" onSubmit={submit.submit}>
      {!isIpfsOnly && (
        <Choices
          label={t('syncKind')}
          value={kind}
          options={KINDS.map(([value, label, hint]) => ({ value, label: t(label), hint: t(hint) }))}
          onChange={(kind) => setStore({ ...store, kind })}
        />
      )}
      <Field
        required
        label={t('syncAddress')}
        hint={
          kind === 'ipfs'
            ? t('syncIpfsAddressHint', browser.runtime.getURL('/').slice(0, -1))
            : t('syncAddressHint')
        }
        placeholder={EXAMPLES[kind]}
        {...bind('url')}
      />
      {/^\s*http:/i.test(url) && <Notice tone="warning">{t('syncPlainHttp')}</Notice>}
      <div className="row">
        <Field className="grow" label={t('syncUser')} {...bind('user')} />
        <Field
          className="grow"
          type="password"
          label={t(kind === 'ipfs' ? 'syncToken' : 'syncPassword')}
          {...bind('password')}
        />
      </div>
      <ErrorNotice error={submit.error} />
      <Button type="submit" variant="primary" busy={submit.busy}>
        {action}
      </Button>
    </form>
  );
}
