import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { signingOrigin } from '../../scripts/chain/signing-origin';
import type { Akin } from './browser';

/** Gives a copy of a build another signing origin, so that tests need not share a port. */
export function setSigningOrigin(folder: string, origin: string): void {
  for (const name of readdirSync(join(folder, 'chunks'))) {
    const file = join(folder, 'chunks', name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll(signingOrigin(), origin));
  }
}

/** The Solana backup of a running Akin, as a user works it. */
export async function openBackup(akin: Akin) {
  const page = await akin.openOwn('library.html#/backup');
  const dialog = page.getByRole('dialog');
  const press = (name: string, within: Page | Locator = page) =>
    within.getByRole('button', { name, exact: true }).click();

  /** The words that a flow ends with, good or bad. Closes its dialog. */
  async function ending(): Promise<string> {
    const text = await dialog.locator('.notice').innerText();
    await dialog.getByRole('button', { name: /^(Done|Close)$/ }).click();
    await dialog.waitFor({ state: 'detached' });
    return text;
  }

  async function openSigningPage(): Promise<Page> {
    const [signing] = await Promise.all([
      akin.context.waitForEvent('page'),
      press('Connect wallet'),
    ]);
    return signing;
  }

  return {
    ...{ page, dialog, press, ending, openSigningPage },
    async connect() {
      await press('Akin test wallet', await openSigningPage());
      await page.getByRole('heading', { name: 'Whole library' }).waitFor();
    },
    /** Starts an action, presses the named buttons as they come, and gives its last words. */
    async run(action: string, ...answers: string[]) {
      await press(action);
      for (const answer of answers) await press(answer, dialog);
      return ending();
    },
  };
}

export type BackupScreen = Awaited<ReturnType<typeof openBackup>>;
