import type { PageContent } from '@/library/records/page';

/** The text that stands for a page before the model. */
export function passageOf(page: PageContent, text: string): string {
  return `${page.title}\n${text || page.excerpt}`.trim();
}
