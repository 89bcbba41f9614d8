/** A page's picture, or a site's icon. It goes with the page that brought it. */
export interface Picture {
  kind: 'picture' | 'icon';
  /** The page's id for a picture, and the site for an icon. */
  of: string;
  pageId: string;
  /** A `data:` address, or empty for a picture that was requested in vain. */
  data: string;
  at: number;
}
