import type { Catalog } from '@/library/catalog/catalog';
import type { Entry } from '@/library/catalog/entry';
import { pageAnchor, type Anchor } from './anchor';
import { AnchorSet } from './anchor-set';

/** Below this likeness, "because you liked" would not be true. */
const REASON_FLOOR = 0.19;
const SHARPNESS = 3;
/** People say "not for me" seldom, and mean it. */
const DISLIKE = 2;
/** The pull of a page that is only faintly alike. Less than this decides nothing. */
const INDIFFERENCE = 0.1 ** SHARPNESS;

export interface Appraisal {
  score: number;
  /** From 1 down to 0, as dislikes outweigh what draws the page. */
  welcome: number;
  /** The anchor that draws the page most, if any is like it. */
  nearest?: Anchor;
}

/** Scores pages by the anchors nearest to them, so that two interests never blur into a third. */
export class Appraiser {
  readonly #liked: AnchorSet;
  readonly #disliked: AnchorSet;

  constructor(
    anchors: Anchor[],
    dislikes: Anchor[],
    private readonly catalog: Catalog,
  ) {
    this.#liked = new AnchorSet(anchors);
    this.#disliked = new AnchorSet(dislikes);
  }

  appraise(entry: Entry): Appraisal {
    const page = pageAnchor(entry, undefined, 1, this.catalog);
    let [drawn, strongest, repelled] = [0, 0, 0];
    let nearest: Anchor | undefined;
    this.#liked.compare(page).forEach(({ likeness }, i) => {
      const anchor = this.#liked.anchors[i]!;
      if (anchor.entry?.id === entry.id || likeness <= 0) return;
      const pull = anchor.weight * likeness ** SHARPNESS;
      drawn += pull;
      if (likeness >= REASON_FLOOR && pull > strongest) [nearest, strongest] = [anchor, pull];
    });
    this.#disliked.compare(page).forEach(({ likeness }, i) => {
      repelled += this.#disliked.anchors[i]!.weight * Math.max(0, likeness) ** SHARPNESS;
    });
    const welcome = (drawn + INDIFFERENCE) / (drawn + INDIFFERENCE + DISLIKE * repelled);
    return { score: drawn ** (1 / SHARPNESS) * welcome, welcome, nearest };
  }
}
