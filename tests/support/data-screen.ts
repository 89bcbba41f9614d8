import type { Akin } from './browser';
import { button } from './views';

/** Your data in a running Akin, as a user works it. */
export async function openData(akin: Akin) {
  const page = await akin.openOwn('library.html#/data');
  const dialog = page.getByRole('dialog');
  return {
    page,
    dialog,
    async enterStore({ url, user = '', password = '' }, action = 'Connect') {
      const form = page.locator('form', { has: button(page, action) });
      await form.getByLabel('Address', { exact: true }).fill(url);
      await form.getByLabel('User name').fill(user);
      await form.getByLabel(/^Password/).fill(password);
      await button(form, action).click();
    },
    async enterPhrase(phrase: string) {
      await dialog.getByRole('textbox', { name: 'Recovery phrase' }).fill(phrase);
      await button(dialog, 'Continue').click();
    },
    isSafe: () => page.getByText('Your pages are safe at').waitFor(),
  };
}
