import { setImmediate } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { onAlarm, roundWithin, runRound, WAITS } from './schedule';

const world = vi.hoisted(() => ({ minutes: undefined, status: {}, run: vi.fn() }));
vi.mock('wxt/browser', () => ({
  browser: {
    alarms: {
      create: async (_, times) =>
        void (world.minutes = times.delayInMinutes ?? times.periodInMinutes),
      get: async () => ({ scheduledTime: Date.now() + world.minutes * 60_000 }),
    },
  },
}));
vi.mock('../announce', () => ({ announce: vi.fn() }));
vi.mock('../keep-awake', () => ({ keptAwake: (work) => work() }));
vi.mock('./service', () => ({
  allowedSync: async () => world,
  syncStatus: async () => world.status,
}));

beforeEach(() => void world.run.mockReset());

test('a round that hangs past its own alarm is not followed at once by another', async () => {
  world.status = { isOn: true, waiting: 1, failure: { code: 'STORE_SLOW' } };
  world.run.mockImplementationOnce(async () => onAlarm()).mockResolvedValue(undefined);
  onAlarm();
  await setImmediate();
  expect([world.run.mock.calls.length, world.minutes]).toEqual([1, WAITS.look]);
});

test.each([
  ['a forgetting', WAITS.forgetting, 1, WAITS.forgetting],
  ['a change', WAITS.change, 1, WAITS.change],
  ['a forgetting that only arrived', WAITS.forgetting, 0, WAITS.look],
])('%s during a round sets the next one', async (_, asked, waiting, next) => {
  world.status = { isOn: true, waiting };
  world.run.mockImplementation(() => roundWithin(asked));
  await runRound();
  expect(world.minutes).toBe(next);
});
