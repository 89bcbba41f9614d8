import axe from 'axe-core';
import type { Frame, Page, ViewportSize } from 'playwright-core';
import type { ReplyEnvelope } from '@/messages/envelope';
import type { Protocol } from '@/messages/protocol';

export const button = (view: Pick<Page, 'getByRole'>, name: string | RegExp) =>
  view.getByRole('button', { name, exact: true });

/** Presses an item of the popup's menu. */
export async function fromMenu(view: Pick<Page, 'getByRole'>, name: string): Promise<void> {
  await button(view, 'More actions').click();
  await button(view, name).click();
}

export async function settled(view: Page): Promise<void> {
  await view.locator('h1').waitFor();
  await view.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
}

/** Shows a route of an open library page, and waits for its heading. */
export async function show(library: Page, route: string, heading: string): Promise<void> {
  await library.bringToFront();
  await library.evaluate((hash) => (location.hash = hash), `#/${route}`);
  await library.getByRole('heading', { level: 1, name: heading }).waitFor();
  await settled(library);
}

/** Reloads a view with these answers in place of the background's. Null never answers. */
export async function answering(
  view: Page,
  answers: Partial<Record<keyof Protocol, ReplyEnvelope | null>>,
): Promise<void> {
  await view.addInitScript(`{
    const answers = ${JSON.stringify(answers)};
    const ask = chrome.runtime.sendMessage.bind(chrome.runtime);
    chrome.runtime.sendMessage = async (message) =>
      message.type in answers ? (answers[message.type] ?? new Promise(() => {})) : ask(message);
  }`);
  await view.reload();
}

/** What axe finds in light and in dark. */
export async function axeFaults(view: Page, frame: Frame = view.mainFrame()): Promise<string[]> {
  await frame.evaluate(axe.source);
  const faults: string[] = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await view.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await frame.evaluate<axe.AxeResults>(
      `axe.run({ resultTypes: ['violations'] })`,
    );
    for (const { id, nodes } of violations) {
      faults.push(...nodes.map(({ html }) => `${colorScheme}, ${id}: ${html.slice(0, 160)}`));
    }
  }
  return faults;
}

/** Waits until what the view now holds is on the screen. */
export async function drawn(view: Pick<Page, 'evaluate'>): Promise<void> {
  await view.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  );
}

/** A page hears of its new size with its next frame, and a tab behind others draws only one a second. */
async function resize(view: Page, size: ViewportSize): Promise<void> {
  await view.bringToFront();
  await view.setViewportSize(size);
  await drawn(view);
}

/** What sticks out sideways in a viewport of that size. */
export async function overflowAt(view: Page, size: ViewportSize): Promise<string[]> {
  const before = view.viewportSize()!;
  await resize(view, size);
  const wide = await view.evaluate(() =>
    [...document.querySelectorAll('html, main, dialog, a, button, input, select, h1, h2')]
      .filter((element) =>
        element.matches('html, main, dialog')
          ? element.scrollWidth > element.clientWidth
          : element.getBoundingClientRect().right > innerWidth,
      )
      .map((element) => element.outerHTML.slice(0, 160)),
  );
  await resize(view, before);
  return wide;
}
