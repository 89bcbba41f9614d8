import { z } from 'zod/mini';
import { AkinError } from '@/common/errors';
import type { StoredSettings } from './records/settings';

const rules = z.array(z.string().check(z.minLength(1), z.maxLength(500)));
const weight = z.number().check(z.gte(0), z.lte(1));

const FIELDS: { [Key in keyof StoredSettings]-?: z.ZodMiniType<StoredSettings[Key]> } = {
  mode: z.enum(['off', 'all', 'chosen']),
  paused: z.boolean(),
  chosenSites: rules,
  blockedSites: rules,
  skipList: z.nullable(rules),
  skipListBase: rules,
  showLauncher: z.boolean(),
  showBadge: z.boolean(),
  collectLinks: z.boolean(),
  weights: z.object({ content: weight, personal: weight, collaborative: weight }),
  keepDays: z.nullable(z.int().check(z.gte(1))),
  requests: z.object({
    feeds: z.boolean(),
    pageText: z.boolean(),
    backup: z.boolean(),
    pictures: z.optional(z.boolean()),
    sync: z.optional(z.boolean()),
  }),
};

export function checkSettings(change: StoredSettings): void {
  for (const [key, value] of Object.entries(change)) {
    if (
      Object.hasOwn(FIELDS, key) &&
      FIELDS[key as keyof StoredSettings].safeParse(value).success
    ) {
      continue;
    }
    const shown = JSON.stringify(value)?.slice(0, 80);
    throw new AkinError('INVALID_SETTING', `The setting “${key}” cannot be ${shown}.`);
  }
}
