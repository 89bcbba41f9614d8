const KINDS = {
  mail: `mail.* webmail.* email.* outlook.* inbox.* fastmail.com app.hey.com app.tuta.com
    navigator.gmx.* */webmail */owa */roundcube`,
  chat: `chat.* web.whatsapp.com web.telegram.org messenger.com slack.com discord.com/channels
    teams.* meet.* zoom.us app.element.io messages.google.com chatgpt.com claude.ai
    gemini.google.com copilot.microsoft.com */messages */messaging */inbox */direct`,
  banking: `*.bank bank.* *bank.* *banking.* *creditunion.* paypal.com wise.com revolut.com
    venmo.com chase.com bankofamerica.com wellsfargo.com citi.com capitalone.com
    americanexpress.com schwab.com fidelity.com vanguard.com hsbc.* barclays.* santander.*
    natwest.com sparkasse*.de ing.* coinbase.com dashboard.stripe.com */onlinebanking
    */online-banking`,
  health: `mychart*.* patient.* patients.* patientportal.* myhealth.* followmyhealth.com
    athenahealth.com healow.com doctolib.* zocdoc.com nhsapp.service.nhs.uk */mychart*
    */patient-portal */patientportal`,
  documents: `docs.google.com drive.google.com calendar.google.com keep.google.com
    photos.google.com contacts.google.com onedrive.live.com sharepoint.com office.com
    cloud.microsoft dropbox.com app.box.com icloud.com notion.so evernote.com airtable.com
    figma.com atlassian.net overleaf.com/project 1password.com vault.bitwarden.com`,
  accounts: `account.* accounts.* myaccount.* login.* signin.* auth.* sso.* checkout.* */account
    */my-account */login */signin */sign-in */oauth */oauth2 */reset-password */password-reset
    */verify-email */checkout */cart */basket */orders */wp-admin`,
  search: `*/search */search.* */*/search?q */?s */s?k *?q *?query *?search *?search_query
    *?searchterm *?keyword *?keywords ebay.*/sch baidu.com/s startpage.com`,
};

export const BUILT_IN_SKIP_LIST: readonly string[] = Object.values(KINDS).join(' ').split(/\s+/);

type UrlTest = (url: URL) => boolean;

const globSource = (glob: string): string => glob.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');

/**
 * A rule is `host`, `host/path` or either with `?parameter`; `*` stands for anything. A host covers
 * its subdomains and a path what is below it, except that before a parameter the path is exact.
 */
function compile(rule: string): UrlTest {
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
  return (url) =>
    hosts.test(url.hostname) &&
    paths.test(url.pathname) &&
    (!name || [...url.searchParams].some(isNamed));
}

const compiled = new WeakMap<readonly string[], UrlTest[]>();

export function isOnSkipList(url: URL, rules: readonly string[]): boolean {
  const tests = compiled.get(rules) ?? rules.map(compile);
  compiled.set(rules, tests);
  // An app that routes by fragment has its paths there.
  const route = /^#!?(\/.*)/.exec(url.hash)?.[1];
  const urls = route ? [url, new URL(url.origin + route)] : [url];
  return tests.some((test) => urls.some(test));
}
