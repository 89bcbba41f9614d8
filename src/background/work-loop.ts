import { browser } from 'wxt/browser';
import type { Ingest } from '@/ingest/ingest';
import { toFailure, type Failure } from '@/common/errors';
import type { Library } from '@/library/library';
import { PRIORITY } from '@/library/records/draft';
import { announce } from './announce';
import { giveWay, isRequested, sleep } from './give-way';
import { keptAwake } from './keep-awake';

export const RESUME_ALARM = 'resume-work';
/** During a long import, the indexes get a turn once this many pages wait for them. */
const MAX_UNINDEXED = 200;
/** Longer than the gap between two writes of an export's pages. */
const PUT_OFF_MS = 3000;

/** Does the queued work and the indexes' upkeep in small steps, and gives way to requests. */
export class WorkLoop {
  /** Why the loop has stopped short. It tries again by alarm, and whenever it is woken. */
  stalled: Failure | null = null;
  #isRunning = false;
  #isWoken = false;
  #upkeepFrom = 0;

  constructor(
    private readonly library: Library,
    private readonly ingest: Ingest,
  ) {}

  wake(): void {
    this.#isWoken = true;
    if (!this.#isRunning) void keptAwake(() => this.#run());
  }

  /** For a run of large writes: upkeep between them would rewrite the same indexes many times. */
  putOffUpkeep(): void {
    this.#upkeepFrom = performance.now() + PUT_OFF_MS;
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    try {
      await browser.alarms.create(RESUME_ALARM, { periodInMinutes: 1 });
      while (this.#isWoken) {
        this.#isWoken = false;
        while (await this.#step()) this.#report(null);
        if (this.stalled) this.#report(null);
        if (!this.#isWoken) await browser.alarms.clear(RESUME_ALARM);
      }
    } catch (error) {
      this.#report(toFailure(error));
    } finally {
      this.#isRunning = false;
    }
  }

  async #step(): Promise<boolean> {
    const { library, ingest } = this;
    await giveWay();
    if (library.isPurging) {
      // Part of forgetting, so it waits for visits only. An import can take hours.
      await library.upkeep();
      if ((await ingest.queue.next(1))[0]?.rank[0] !== PRIORITY.visit) return true;
    }
    const isPutOff = performance.now() < this.#upkeepFrom;
    if (!isPutOff && library.unindexed > MAX_UNINDEXED) await library.upkeep();
    if (await ingest.step(isRequested)) return true;
    if (isPutOff) return sleep(PUT_OFF_MS / 10).then(() => true);
    if (!library.isLoaded) return false;
    return (await library.upkeep()) || this.#embedOneAgain();
  }

  async #embedOneAgain(): Promise<boolean> {
    const { next: id } = await this.library.entries.toEmbedAgain(this.ingest.isMultilingual);
    if (id) await this.ingest.renew(id);
    return !!id;
  }

  #report(stalled: Failure | null): void {
    this.stalled = stalled;
    announce('work');
  }
}
