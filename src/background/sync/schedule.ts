import { browser } from 'wxt/browser';
import { coalesced } from '@/common/coalesced';
import { announce } from '../announce';
import { keptAwake } from '../keep-awake';
import { allowedSync, syncStatus } from './service';

export const SYNC_ALARM = 'sync';
/** In minutes: between looks for other computers' news, and until a change here is sent. */
export const WAITS = { look: 15, change: 5, forgetting: 0.5, resume: 1 };

const every = (minutes: number): Promise<void> =>
  browser.alarms.create(SYNC_ALARM, { delayInMinutes: minutes, periodInMinutes: WAITS.look });

let running = 0;
/** The shortest wait that a change during the running round has asked for. */
let soonest = Infinity;

/** One round, if the copy is on. A failure is in the report, and the next alarm tries again. */
export async function runRound(): Promise<void> {
  const sync = await allowedSync();
  if (!sync) return void (await browser.alarms.clear(SYNC_ALARM));
  // For a worker that is stopped in mid-round.
  await browser.alarms.create(SYNC_ALARM, { periodInMinutes: WAITS.resume });
  running++;
  await keptAwake(() => sync.run()).catch(() => undefined);
  await every(WAITS.look).finally(() => running--);
  const wait = Math.min(soonest, WAITS.change);
  soonest = Infinity;
  const { isOn, waiting, failure } = await syncStatus();
  if (!isOn) await browser.alarms.clear(SYNC_ALARM);
  // What changed during the round does not wait for the next look.
  else if (waiting && !failure) await roundWithin(wait);
  announce('sync', 'sources');
}

export const startRound: () => void = coalesced(runRound);

/** A round that outlasts its own alarm, as on a store that hangs, must not be followed by another. */
export function onAlarm(): void {
  if (!running) startRound();
}

/** Brings the next round forward, so that a sitting's pages go up together. */
export async function roundWithin(minutes: number): Promise<void> {
  if (running) return void (soonest = Math.min(soonest, minutes));
  const alarm = await browser.alarms.get(SYNC_ALARM);
  if (alarm && alarm.scheduledTime > Date.now() + minutes * 60_000) await every(minutes);
}
