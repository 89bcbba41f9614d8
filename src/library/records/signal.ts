export const SIGNAL_KINDS = ['like', 'dislike', 'save', 'open', 'read', 'revisit'] as const;
export type SignalKind = (typeof SIGNAL_KINDS)[number];

/** Something the user did with a page. There is at most one per page and kind. */
export interface Signal {
  pageId: string;
  kind: SignalKind;
  at: number;
  /** Seconds for `read`, a count for `revisit`, otherwise 1. */
  amount: number;
}
