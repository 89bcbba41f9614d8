import { type ReactNode, useState } from 'react';
import { Chain } from '@/backup/chain/chain';
import { addFriend, MAX_FRIEND_NAME } from '@/backup/flows/share';
import type { BackupStatus } from '@/messages/backup';
import { send } from '@/messages/send';
import { t } from '@/messages/text';
import { Button } from '@/ui/kit/button';
import { Field } from '@/ui/kit/field';
import { formatWhen } from '@/ui/kit/format';
import { ErrorNotice } from '@/ui/kit/notice';
import { Section } from '@/ui/kit/section';
import { useAction } from '@/ui/kit/use-action';
import { worded } from './worded';

interface FriendsSectionProps {
  status: BackupStatus;
  isOn: boolean;
  onChange: () => void;
}

export function FriendsSection({ status, isOn, onChange }: FriendsSectionProps): ReactNode {
  const [name, setName] = useState('');
  const [code, setCode] = useState('');
  const remove = useAction((id: string) => send('removeFriend', { id }).then(onChange));
  const add = useAction(() =>
    worded(async () => {
      const chain = await Chain.open(status.settings, new AbortController().signal);
      await addFriend({ chain, send }, code, name);
      setName('');
      setCode('');
      onChange();
    }),
  );

  return (
    <Section title={t('backupFriendsTitle')} description={t('backupFriendsIntro')}>
      {isOn ? (
        <form className="row bottom" onSubmit={add.submit}>
          <Field
            label={t('backupFriendName')}
            required
            maxLength={MAX_FRIEND_NAME}
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
          <Field
            className="grow"
            label={t('backupFriendCode')}
            required
            autoComplete="off"
            spellCheck={false}
            placeholder="akin1_…"
            value={code}
            onChange={(event) => setCode(event.target.value)}
          />
          <Button type="submit" busy={add.busy}>
            {t('backupFriendAdd')}
          </Button>
        </form>
      ) : (
        <p className="muted small">{t('backupFriendsOff')}</p>
      )}
      <ErrorNotice error={add.error ?? remove.error} />
      {status.friends.length > 0 && (
        <ul className="list">
          {status.friends.map((friend) => (
            <li key={friend.id} className="row">
              <span className="grow">
                {t('backupFriendAdded', friend.name, formatWhen(friend.addedAt))}
              </span>
              <Button
                compact
                aria-label={t('backupActionOn', t('backupFriendRemove'), friend.name)}
                onClick={() => remove.run(friend.id)}
              >
                {t('backupFriendRemove')}
              </Button>
            </li>
          ))}
        </ul>
      )}
    </Section>
  );
}
