import { browser } from 'wxt/browser';
import type { Order } from '@/messages/content';
import { ask, ignore } from './ask';
import { Overlay } from './overlay';
import { Visit } from './visit';

const TICK_MS = 1000;
/** An app changes its address first, and its content a moment later. */
const RENDER_MS = 700;
const ACTIVITY = ['pointermove', 'pointerdown', 'keydown', 'wheel'];

/** An update leaves the old script in the page, cut off from the extension. */
const isOrphaned = (): boolean => !browser.runtime?.id;

/** Decides when a page is worth reading. It reads none of the page itself. */
class Watcher {
  readonly #overlay = new Overlay();
  readonly #life = new AbortController();
  #visit?: Visit;
  #timer?: ReturnType<typeof setInterval>;

  start(): void {
    const options = { signal: this.#life.signal, capture: true, passive: true };
    document.addEventListener('visibilitychange', () => void this.#refresh(), options);
    addEventListener('pagehide', () => this.#endVisit(), options);
    for (const type of ACTIVITY) addEventListener(type, () => this.#visit?.noteActivity(), options);
    browser.runtime.onMessage.addListener((message: Order, _from, respond) => {
      this.#obey(message);
      respond(this.#overlay.isSidebarOpen);
    });
    void this.#refresh();
  }

  #obey(message: Order): void {
    if (message.order === 'open-sidebar') this.#overlay.openSidebar(message.url);
    if (message.order === 'close-sidebar') this.#overlay.closeSidebar();
    if (message.order !== 'settings-changed') return;
    // The new rules judge the page afresh, and time read during a pause never counts.
    this.#endVisit();
    void this.#refresh();
  }

  async #refresh(): Promise<void> {
    if (isOrphaned()) return this.#retire();
    if (document.hidden) {
      clearInterval(this.#timer);
      return this.#visit?.report();
    }
    const rules = await ask('pageShown').catch(ignore);
    clearInterval(this.#timer);
    if (rules) this.#overlay.showLauncher(rules.showLauncher);
    // Without an answer it goes on, since the background checks consent before each reading too.
    if (rules && !rules.isOn) return this.#endVisit();
    if (document.hidden) return;
    this.#visit ??= new Visit();
    this.#visit.noteActivity();
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
  }

  #tick(): void {
    if (isOrphaned()) return this.#retire();
    this.#overlay.keepAttached();
    if (!this.#visit?.hasMoved) return this.#visit?.tick();
    this.#endVisit();
    void this.#refresh();
    setTimeout(() => this.#renewSidebar(), RENDER_MS);
  }

  #renewSidebar(): void {
    if (this.#overlay.isSidebarOpen) ask('sidebarWanted').catch(ignore);
  }

  #endVisit(): void {
    this.#visit?.end();
    this.#visit = undefined;
  }

  #retire(): void {
    clearInterval(this.#timer);
    this.#life.abort();
    this.#endVisit();
    this.#overlay.remove();
  }
}

export function startWatcher(): void {
  // The manifest and the background may both inject it.
  const world = globalThis as { akinWatcher?: Watcher };
  if (world.akinWatcher) return;
  world.akinWatcher = new Watcher();
  world.akinWatcher.start();
}
