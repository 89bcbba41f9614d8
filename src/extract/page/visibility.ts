const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

const NEVER_READ = wordSet(`script style template svg canvas iframe object embed audio video map
  input textarea select datalist output link meta title rt rp annotation annotation-xml`);

const BLOCKS =
  wordSet(`address article aside blockquote body br caption center dd details dialog div
  dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu
  nav noscript ol p pre section summary table tbody tfoot thead tr ul`);

/** React sends the late parts of a page hidden, and puts them in place as soon as it runs. */
const STREAMED_PART = /^S:[\da-f]+$/;
const FIELD_ROLE = /^(textbox|searchbox|spinbutton)$/;
const HIDING_STYLE = /(?:^|;)\s*(?:display\s*:\s*none|visibility\s*:\s*hidden)/i;
const HIDING_CLASS =
  /(?:^|\s)(?:hidden|hide|d-none|is-hidden|u-hidden|invisible|sr-only|visually-?hidden|screen-reader-text)(?:\s|$)/;
const RESPONSIVE_CLASS =
  /(?:(?:sm|md|lg|xl|tablet|desktop):!?|d-(?:sm|md|lg|x+l)-)(?:block|flex|grid|inline|table)/;

export type Display = 'none' | 'block' | 'inline';

/** Whether the element holds what the user typed. */
function isField(element: Element): boolean {
  const editable = element.getAttribute('contenteditable');
  if (editable !== null && editable.toLowerCase() !== 'false') return true;
  return FIELD_ROLE.test(element.getAttribute('role') ?? '');
}

function isHiddenByMarkup(element: Element, tag: string): boolean {
  if (element.hasAttribute('hidden')) return !STREAMED_PART.test(element.id);
  if (tag === 'dialog' && !element.hasAttribute('open')) return true;
  return HIDING_STYLE.test(element.getAttribute('style') ?? '');
}

function isHiddenByClass(element: Element): boolean {
  const classes = element.getAttribute('class') ?? '';
  return HIDING_CLASS.test(classes) && !RESPONSIVE_CLASS.test(classes);
}

/** The usual ways to keep text in the layout but out of sight. */
function isOutOfSight(element: Element, style: CSSStyleDeclaration): boolean {
  if (!element.firstElementChild && style.fontSize === '0px') return true;
  if (style.position !== 'absolute') return false;
  // Unlike `style.left`, the style map needs no layout. Firefox lacks it.
  const left = element.computedStyleMap?.().get('left') ?? style.left;
  return /^rect\([01]px,? [01]px/.test(style.clip) || parseFloat(String(left)) <= -999;
}

/** How an element is shown. Without a `view` there are no styles, and the markup decides. */
export function displayOf(element: Element, tag: string, view: Window | null): Display {
  if (NEVER_READ.has(tag)) return 'none';
  // While scripts run, noscript holds unparsed markup that is not shown.
  if (tag === 'noscript' && !element.firstElementChild) return 'none';
  if (element.hasAttributes() || tag === 'dialog') {
    if (isField(element) || isHiddenByMarkup(element, tag) || isHiddenByClass(element)) {
      return 'none';
    }
  }
  if (!view || STREAMED_PART.test(element.id)) return BLOCKS.has(tag) ? 'block' : 'inline';
  const style = view.getComputedStyle(element);
  const { display } = style;
  if (display === 'none' || style.visibility === 'hidden' || isOutOfSight(element, style))
    return 'none';
  return BLOCKS.has(tag) || /^(block|flex|grid|list-item)$/.test(display) ? 'block' : 'inline';
}
