import type { MainText } from '../content/main-text';
import { proseIn } from '../content/prose';
import type { Extracted } from '../extracted';
import { linesOf } from '../page/lines';
import type { PageView } from '../page/page-view';
import { anyOf } from '../page/plain-text';
import { WORKS } from '../page/things';

/** With more prose than this, a page is content whatever it says: it may be about such pages. */
const MAX_NOTICE = 700;
const MAX_TEASER = 1500;

const BOT_CHECK = anyOf(
  `^just a moment, ^attention required, checking (?:your browser|if the site connection), (?:verify|verifying|confirm|prove) (?:that )?you(?: are|['’]re) (?:a |not a )?(?:human|robot|bot),
  are you a (?:human|robot), make sure you['’]re not a (?:ro)?bot, ^robot check, unusual traffic from, pardon our interruption, press (?:&|and) hold,
  complete the (?:security check|captcha), enable javascript and cookies to continue, kein roboter, pas un robot, no eres un robot, вы не робот, 人机验证`,
);
const ERROR = anyOf(
  `^(?:http |error |fehler |erreur |ошибка )?(?:40[0-8]|410|429|50[0-4])(?:$| ?[:|.–—-]| error| page), error (?:40\\d|50\\d), not found$, ^(?:\\d+ )?(?:page |file )?not found, page not found,
  page (?:\\S+ ){0,5}(?:can(?:no|['’])t be found|could(?: no|n['’])t be found|does(?: no|n['’])t exist|is(?: no|n['’])t available), (?:can|could)(?: ?no|n?['’])t find (?:that|the|this) page,
  ^access denied, ^(?:403 )?forbidden$, internal server error, bad gateway, service (?:temporarily )?unavailable, gateway time-?out, too many requests,
  something went wrong, down for maintenance, ^error$, seite (?:wurde )?nicht gefunden, page (?:introuvable|non trouvée), página no encontrada,
  página não encontrada, pagina (?:non trovata|niet gevonden), страница не найдена, 页面不存在, 页面未找到, ページが見つかりません`,
);
const PAYWALL = anyOf(
  `(?:subscribe|sign in|log in|register|sign up|account|member|subscription)(?: \\S+){0,4} to (?:continue reading|keep reading|read (?:the (?:full|rest)|this|on)|unlock),
  subscribe (?:now )?to continue, to (?:continue|keep) reading.? (?:please )?(?:subscribe|sign|log|register), (?:continue|keep) reading with a,
  (?:article|story|post|content) is (?:only |exclusively )?(?:available |reserved |exclusive )?(?:for|to) (?:our |paid |paying |premium )*(?:subscribers|members),
  (?:reached|used) (?:all )?your (?:\\S+ ){0,3}(?:limit|free articles), already a subscriber, weiterlesen mit, jetzt weiterlesen, nur für abonnenten, réservée? aux abonnés,
  (?:exclusivo|solo) para (?:suscriptores|assinantes), suscríbete para seguir, riservato agli abbonati, только (?:для )?подписчик, 订阅后继续阅读, 有料会員限定`,
);

export function findBarrier(page: PageView, title: string, main: MainText): Extracted['barrier'] {
  const prose = proseIn(main.lines);
  if (prose > MAX_TEASER) return undefined;
  const short = main.lines.map((line) => line.text).filter((text) => text.length < 300);
  const isNotice =
    prose <= MAX_NOTICE / (main.shape === 'article' ? 2 : 1) && main.lines.length < 40;
  const titles = [title, page.document.title.slice(0, 300)];
  if (isNotice && main.shape !== 'discussion') {
    if ([...titles, ...short].some((text) => BOT_CHECK.test(text))) return 'bot-check';
    const opening = prose < MAX_NOTICE / 2 ? short.slice(0, 2) : [];
    if ([...titles, ...opening].some((text) => ERROR.test(text))) return 'error';
  }
  if (main.lines.length >= 40) return undefined;
  const isLocked = [false, 'false', 'False'].includes(
    page.things(WORKS)[0]?.isAccessibleForFree as string,
  );
  if (isLocked && prose < MAX_NOTICE / 2) return 'paywall';
  // The offer often sits in an overlay, which the main text leaves out.
  const shown = linesOf(page.root, (box) => /^(nav|footer)$/.test(box.tag));
  const asksToPay = shown.some(({ text }) => text.length < 300 && PAYWALL.test(text));
  return asksToPay ? 'paywall' : undefined;
}
