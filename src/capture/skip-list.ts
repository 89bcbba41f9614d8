import { BUILT_IN_SKIP_LIST } from '@/library/skip-rules/built-in';
import { pathForms } from './path-forms';
import { isSparedBy } from './public-parts';
import type { Shown } from './search-address';

export { BUILT_IN_SKIP_LIST };

type RuleTest = (url: URL, paths: string[]) => boolean;

const BUILT_IN = new Set(BUILT_IN_SKIP_LIST);
/** A rule can be typed freely, so there is no bound on how many there have been. */
const MAX_COMPILED = 10_000;

const globSource = (glob: string): string => glob.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');

/**
 * A rule is `host`, `host/path` or either with `?parameter`; `*` stands for anything. A host covers
 * its subdomains and a path what is below it, except that before a parameter the path is exact.
 */
function compile(rule: string): RuleTest {
  const bare = rule
    .trim()
    .toLowerCase()
    .replace(/^(?:https?:\/\/)?(?:www\.)?/, '');
  const [, host, path = '', parameter] = /^([^/?]*)([^?]*)(?:\?(.*))?$/s.exec(bare) ?? [];
  if (!host) return () => false;
  const hosts = new RegExp(`(?:^|\\.)${globSource(host.replace(/:\d+$/, ''))}\\.?$`);
  const end = parameter && path ? '/?$' : '(?:/|$)';
  const paths = new RegExp(`^${globSource(path.replace(/\/$/, ''))}${end}`, 'i');
  const [name, value] = parameter?.split('=') ?? [];
  const isNamed = ([ownName, ownValue]: [string, string]): boolean =>
    ownName.toLowerCase() === name && (value ? ownValue.toLowerCase() === value : !!ownValue);
  return (url, forms) =>
    forms.some((form) => paths.test(form)) &&
    hosts.test(url.hostname) &&
    (!name || [...url.searchParams].some(isNamed));
}

const compiled = new Map<string, RuleTest>();

function testOf(rule: string): RuleTest {
  let test = compiled.get(rule);
  if (test) return test;
  if (compiled.size > MAX_COMPILED) compiled.clear();
  compiled.set(rule, (test = compile(rule)));
  return test;
}

/** The user's rules hold to the letter. The built-in ones know other spellings, and exceptions. */
function matchesAny(url: URL, rules: readonly string[], shown?: Shown): boolean {
  const [literal, forms] = [[url.pathname], [...new Set([url.pathname, ...pathForms(url)])]];
  return rules.some((rule) =>
    BUILT_IN.has(rule)
      ? testOf(rule)(url, forms) && !isSparedBy(rule, url, shown)
      : testOf(rule)(url, literal),
  );
}

export function isOnSkipList(url: URL, rules: readonly string[], shown?: Shown): boolean {
  // An app that routes by fragment has its paths there. `#account` alone is a heading.
  const route = /^#!?(\/.*|[a-z][\w-]*\/.*)/.exec(url.hash)?.[1]?.replace(/^\/?/, '/');
  const urls = route ? [url, new URL(url.origin + route)] : [url];
  return urls.some((form) => matchesAny(form, rules, shown));
}
