import { quietFor } from '@/messages/traffic';

const QUIET_MS = 60;
const MAX_WAIT_MS = 2000;

/** Work that never runs twice at once. Asked for while it runs, it runs once more afterwards. */
export function chore(work: () => Promise<void>): () => void {
  let asked = 0;
  async function run(): Promise<void> {
    while (asked) {
      asked = 1;
      await work().catch(console.warn);
      asked--;
    }
  }
  return () => void (asked++ || run());
}

/** Waits, though not for long, until no view is waiting for an answer. */
export async function giveWay(): Promise<void> {
  const deadline = performance.now() + MAX_WAIT_MS;
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (quietFor() < QUIET_MS && performance.now() < deadline);
}
