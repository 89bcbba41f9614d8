import { useState } from 'react';
import type { Failure } from '@/library/errors';
import type { Settings } from '@/library/records/settings';
import { send } from '@/messages/send';
import { useAction } from './use-action';
import { useRequest } from './use-request';

export interface SettingsHandle {
  settings: Settings | undefined;
  /** Shows at once, and is taken back if the background refuses it. Gives the stored settings. */
  change: (change: Partial<Settings>) => Promise<Settings | undefined>;
  error: Failure | undefined;
}

export function useSettings(enabled = true): SettingsHandle {
  const stored = useRequest('settings', undefined, ['settings'], enabled);
  const [local, setLocal] = useState<{ over: Settings | undefined; value: Settings }>();
  const settings = local && local.over === stored.data ? local.value : stored.data;

  const change = useAction(async (change: Partial<Settings>) => {
    if (settings) setLocal({ over: stored.data, value: { ...settings, ...change } });
    try {
      return await send('changeSettings', change);
    } finally {
      stored.reload();
    }
  });

  return { settings, change: change.run, error: change.error ?? stored.error };
}
