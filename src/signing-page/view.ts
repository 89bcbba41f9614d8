import strings from '@@/public/_locales/en/messages.json';
import '@/ui/styles/base.css';
import './page.css';

export interface Choice {
  label: string;
  icon?: string;
  onChoose: () => void;
}

export function text(key: keyof typeof strings): string {
  return strings[key].message;
}

function toButton({ label, icon, onChoose }: Choice): HTMLButtonElement {
  const button = document.createElement('button');
  button.className = icon ? 'button plain' : 'button quiet';
  if (icon) button.append(Object.assign(new Image(), { src: icon, alt: '' }));
  button.append(label);
  button.addEventListener('click', onChoose);
  return button;
}

export function show(status: keyof typeof strings, choices: Choice[] = []): void {
  document.title = text('signingTitle');
  document.querySelector('h1')!.textContent = text('signingTitle');
  document.querySelector('#about')!.textContent = text('signingAbout');
  document.querySelector('#status')!.textContent = text(status);
  document.querySelector('#choices')!.replaceChildren(...choices.map(toButton));
}
