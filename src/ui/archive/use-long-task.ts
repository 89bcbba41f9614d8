import { useEffect, useRef, useState } from 'react';
import { useAction, type Action } from '@/ui/kit/use-action';

interface Watch {
  onProgress: (share: number) => void;
  signal: AbortSignal;
}

export interface LongTask<Input extends unknown[], Result> extends Action<
  Input,
  Result | undefined
> {
  /** From 0 to 1, once known. */
  share: number | undefined;
  cancel: () => void;
}

/** An action that runs in this page, reports progress, and gives undefined when cancelled. */
export function useLongTask<Input extends unknown[], Result>(
  task: (watch: Watch, ...input: Input) => Promise<Result>,
): LongTask<Input, Result> {
  const [share, setShare] = useState<number>();
  const controller = useRef<AbortController>(undefined);
  const action = useAction(async (...input: Input) => {
    const { signal } = (controller.current = new AbortController());
    setShare(undefined);
    try {
      return await task({ onProgress: setShare, signal }, ...input);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  });

  useEffect(() => {
    if (!action.busy) return;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [action.busy]);

  return { ...action, share, cancel: () => controller.current?.abort() };
}
