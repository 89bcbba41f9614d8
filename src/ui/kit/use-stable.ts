import { useCallback, useLayoutEffect, useRef } from 'react';

/** An event handler that keeps its identity and runs its latest version, for a memoised child. */
export function useStable<Input extends unknown[]>(
  handler: (...input: Input) => unknown,
): (...input: Input) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => void (latest.current = handler));
  return useCallback((...input) => void latest.current(...input), []);
}
