import { useCallback, useEffect, useRef, useState } from 'react';
import { toFailure, type Failure } from '@/library/errors';
import type { Protocol, ReplyOf, RequestOf, Topic } from '@/messages/protocol';
import { send } from '@/messages/send';
import { useChanges } from './use-changes';

export interface Requested<Reply> {
  /** The latest reply. It stays while a changed request is on its way. */
  data: Reply | undefined;
  error: Failure | undefined;
  /** True until this very request has its first reply or error. */
  loading: boolean;
  reload: () => void;
}

const sendUntyped = send as (type: string, request: unknown) => Promise<unknown>;

/** Sends a request, and again when it changes or the background announces one of the topics. */
export function useRequest<Type extends keyof Protocol>(
  type: Type,
  request: Protocol[Type] extends () => unknown ? undefined : RequestOf<Protocol[Type]>,
  topics: readonly Topic[] = [],
  enabled = true,
): Requested<ReplyOf<Protocol[Type]>> {
  type Reply = ReplyOf<Protocol[Type]>;
  const key = JSON.stringify({ type, request });
  const [answer, setAnswer] = useState<{ key?: string; data?: Reply; error?: Failure }>({});
  const askAgain = useRef<() => void>(undefined);
  const reload = useCallback(() => askAgain.current?.(), []);

  useEffect(() => {
    if (!enabled) return;
    const { type, request } = JSON.parse(key) as { type: string; request: unknown };
    let isCurrent = true;
    let wanted = 0;

    // One request at a time: changes that arrive meanwhile are served by one more.
    async function ask(): Promise<void> {
      if (wanted++) return;
      while (wanted && isCurrent) {
        wanted = 1;
        try {
          const data = (await sendUntyped(type, request)) as Reply;
          if (isCurrent) setAnswer({ key, data });
        } catch (error) {
          if (isCurrent)
            setAnswer((last) => ({ ...(last.key === key && last), key, error: toFailure(error) }));
        }
        wanted--;
      }
    }

    askAgain.current = () => void ask();
    void ask();
    return () => {
      isCurrent = false;
    };
  }, [key, enabled]);

  useChanges(topics, reload);

  const loading = answer.key !== key;
  return { data: answer.data, error: loading ? undefined : answer.error, loading, reload };
}
