import type { Context } from '../context';
import { groupsOf } from '../groups';
import type { Portrait } from '../portrait';
import { source, type Source } from '../recommender';

const MAX_TAGS = 8;
const PAGES_PER_TAG = 20;

/** Pages with a tag of the subject's, the page's own or the user's, and at least this likeness. */
export function sharedTags(subject: Portrait, floor: number, { catalog }: Context): Source {
  const { userTags, tags: ownTags } = subject.page;
  const tags = [...new Set([...userTags, ...ownTags].map((tag) => tag.toLowerCase()))];

  return source((stream) => {
    const groups = groupsOf(catalog).tags;
    const tagged = tags.slice(0, MAX_TAGS).flatMap((tag) => groups.members(tag, PAGES_PER_TAG));
    return [...new Set(tagged)].filter(stream.admits).flatMap((entry) => {
      const likeness = subject.likenessTo(entry);
      if (likeness < floor) return [];
      const shared = tags.filter((tag) => entry.tags?.includes(tag));
      const rarity = shared.reduce((sum, tag) => sum + 1 / Math.log2(1 + groups.size(tag)), 0);
      const explain = () => ({ type: 'shared-tags' as const, tags: shared.slice(0, 3) });
      return { entry, score: rarity + likeness, explain };
    });
  });
}
