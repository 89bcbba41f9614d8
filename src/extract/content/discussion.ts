import type { PageView } from '../page/page-view';

const FORUM_SOFTWARE = /discourse|phpbb|vbulletin|xenforo|nodebb|mybb|flarum|vanilla|invision/i;
const FORUM_ADDRESS =
  /(?:^|[./])(?:forums?|community|discuss(?:ions?)?|boards?|threads?|questions|comments|(?:view|show)(?:topic|thread))[./]|\/(?:topic|t\/[^/]+)\/\d/i;

/** Whether the readers' posts are the content, as on a forum or a question-and-answer site. */
export function isDiscussion(page: PageView): boolean {
  return (
    page.things(/^(DiscussionForumPosting|QAPage)$/).length > 0 ||
    page.meta('generator').some((name) => FORUM_SOFTWARE.test(name)) ||
    FORUM_ADDRESS.test(page.url.hostname + page.url.pathname)
  );
}
