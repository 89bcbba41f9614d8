import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

const FOLDER = 'tests/fixtures/pages';

export const FIXTURE_PAGES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.html'))
  .map((name) => {
    const [, header, html] = /^<!--(.*?)-->\s*(.*)/s.exec(readFileSync(join(FOLDER, name), 'utf8'));
    return { name, html, ...JSON.parse(header) };
  });

export function checkFixture(fixture, extracted) {
  expect.hasAssertions();
  if (fixture.expect) expect(extracted).toMatchObject(fixture.expect);
  for (const field of fixture.absent ?? []) expect(extracted[field], field).toBeUndefined();
  for (const piece of fixture.has ?? []) expect(extracted.text).toContain(piece);
  for (const piece of fixture.lacks ?? []) expect(JSON.stringify(extracted)).not.toContain(piece);
}
