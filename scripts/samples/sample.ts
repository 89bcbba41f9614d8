export interface Article {
  url: string;
  title: string;
  /** One paragraph a line. */
  text: string;
  tags?: string[];
  series?: { name: string; position: number };
  /** The demo never opens it, so Akin knows it only from the front page and the feed. */
  unread?: boolean;
}

export interface Offer {
  url: string;
  title: string;
  text: string;
  brand: string;
  category: string;
  mpn: string;
  price: number;
}
