/** Browsers cut off elements that are much taller. A longer list scrolls faster instead. */
const MAX_HEIGHT = 8_000_000;
const OVERSCAN = 8;

export interface Viewport {
  /** How far the list's top is above the viewport's. */
  scrolled: number;
  height: number;
  rowHeight: number;
}

export interface RowWindow {
  /** The whole list's. */
  height: number;
  first: number;
  /** Exclusive. */
  end: number;
  /** Where the first row goes, from the list's top. */
  top: number;
}

export const mostRows = ({ height, rowHeight }: Viewport): number =>
  Math.ceil(height / rowHeight) + 1 + 2 * OVERSCAN;

/** The rows of a long list that are in view or nearly so. */
export function rowWindow(total: number, view: Viewport): RowWindow {
  const { rowHeight } = view;
  const full = total * rowHeight;
  const height = Math.min(full, MAX_HEIGHT);
  const range = Math.max(0, height - view.height);
  const scrolled = Math.min(Math.max(0, view.scrolled), range);
  const skipped = range ? Math.round((scrolled / range) * (full - height)) : 0;
  const position = scrolled + skipped;
  const first = Math.max(0, Math.floor(position / rowHeight) - OVERSCAN);
  const end = Math.min(total, Math.ceil((position + view.height) / rowHeight) + OVERSCAN);
  return { height, first, end, top: first * rowHeight - skipped };
}
