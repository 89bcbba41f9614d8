import { useEffect } from 'react';
import type { Topic } from '@/messages/protocol';
import { onChange } from '@/messages/send';

const RETRY_MS = 400;

/**
 * Calls a stable listener when one of the topics changes. The call waits while the view is hidden,
 * and while anything matches the selector `holdWhile`.
 */
export function useChanges(
  topics: readonly Topic[],
  listener: () => void,
  holdWhile?: string,
): void {
  const topicList = topics.join();
  useEffect(() => {
    if (!topicList) return;
    let timer: ReturnType<typeof setTimeout>;
    function tell(): void {
      clearTimeout(timer);
      if (document.hidden || (holdWhile && document.querySelector(holdWhile))) {
        timer = setTimeout(tell, RETRY_MS);
      } else listener();
    }
    const stop = onChange(topicList.split(',') as Topic[], tell);
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [topicList, listener, holdWhile]);
}

/** For a list of class `steady`, which must not move under the pointer or the keyboard's focus. */
export function useSteadyChanges(
  topics: readonly Topic[],
  reload: () => void,
  list = '.steady',
): void {
  useChanges(topics, reload, `${list}:hover, ${list} :focus-visible`);
}
