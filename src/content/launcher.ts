import icon from '@@/public/icon.svg?raw';
import { t } from '@/messages/text';
import { ask, ignore } from './ask';

function button(
  className: string,
  label: string,
  content: Node | string,
  request: 'sidebarWanted' | 'launcherDismissed',
): HTMLButtonElement {
  const element = Object.assign(document.createElement('button'), { className, title: label });
  element.setAttribute('aria-label', label);
  element.append(content);
  element.addEventListener('click', (event) => {
    // Only the user may press it, and the page need not hear of it.
    event.stopPropagation();
    if (event.isTrusted) ask(request).catch(ignore);
  });
  return element;
}

export function createLauncher(): HTMLElement {
  const logo = new DOMParser().parseFromString(icon, 'image/svg+xml').documentElement;
  const launcher = Object.assign(document.createElement('div'), { className: 'launcher' });
  launcher.append(
    button('open', t('captureOpenSidebar'), logo, 'sidebarWanted'),
    button('dismiss', t('captureHideLauncher'), '×', 'launcherDismissed'),
  );
  return launcher;
}
