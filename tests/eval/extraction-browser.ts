import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../../scripts/setup/browsers';
import { bundle } from '../support/bundle';

export const bundleExtractor = () => bundle('src/extract/extract-page.ts', 'akin');

// Stops most requests before they are made, which is far quicker than aborting them.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const HOST_PAGE = 'https://saved.example/';

/** Runs in the tab. A frame that lives for one task is parsed and styled but never painted. */
const WITH_FRAME = `globalThis.withFrame = (html, read) => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.style.cssText = 'width: 1280px; height: 800px';
  frame.contentDocument.write(html);
  frame.contentDocument.close();
  try {
    return read(frame.contentDocument);
  } finally {
    frame.remove();
  }
}`;

/** A Chromium tab with no network, in which `scripts` have run and no page's own script can. */
export async function openOfflineTab(...scripts) {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    // Preconnects are not requests, so they cannot be intercepted: no name resolves either.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND', '--no-proxy-server'],
  });
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.route('**/*', (route) => {
    if (route.request().url() !== HOST_PAGE) return route.abort();
    const headers = { 'content-security-policy': POLICY };
    return route.fulfill({ body: '<!doctype html><body>', headers, contentType: 'text/html' });
  });
  await page.goto(HOST_PAGE, { timeout: 120_000 });
  for (const script of [WITH_FRAME, ...scripts]) await page.evaluate(`${script}; 0`);
  return {
    /** Evaluates an expression in which `document` is the given markup and `url` its address. */
    read: (html, url, expression) =>
      page.evaluate(
        `withFrame(${JSON.stringify(html)}, (document, url = ${JSON.stringify(url)}) => ${expression})`,
      ),
    close: () => browser.close(),
  };
}

/** The value of an expression on each page of a corpus, by id. */
export async function mapCorpus(corpusDir, scripts, expression) {
  const pages = JSON.parse(readFileSync(join(corpusDir, 'pages.json'), 'utf8'));
  const results = {};
  const tab = await openOfflineTab(...scripts);
  try {
    for (const [done, { id, url }] of pages.entries()) {
      const html = gunzipSync(readFileSync(join(corpusDir, 'html', `${id}.html.gz`)));
      try {
        results[id] = await tab.read(new TextDecoder().decode(html), url, expression);
      } catch (error) {
        console.error(`Page ${id} gave no result, and scores as a miss: ${error.message}`);
      }
      if ((done + 1) % 25 === 0 || done + 1 === pages.length) {
        console.error(`Extracted ${done + 1} of ${pages.length} pages`);
      }
    }
  } finally {
    await tab.close();
  }
  return results;
}
