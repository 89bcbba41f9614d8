import { parseDate } from './dates';
import { splitTags, type SourceEntry } from './entry';
import { folderTags, meansRead } from './folders';
import { checkCount, checkDepth, LIMITS } from './limits';
import { decodeEntities, isInline, oneLine, scanMarkup, type Attributes } from './markup';

const ROOT_FOLDER_MARKS = ['personal_toolbar_folder', 'unfiled_bookmarks_folder'];
const STRUCTURE = /^(d[ltd]|li|[ou]l|h[1-3])$/;

function entryOf(link: Attributes, folders: string[], read: boolean): SourceEntry {
  return {
    url: link.href?.trim() ?? '',
    title: '',
    at: parseDate(link.add_date ?? link.time_added),
    read,
    summary: link.description ?? '',
    tags: [...splitTags(link.tags), ...folderTags(folders)],
  };
}

/**
 * The Netscape format of browsers and bookmark services, where `<DL>` nests folders, and the plain
 * lists of Pocket and Instapaper, where a heading names the folder.
 */
export function readBookmarkHtml(html: string): SourceEntry[] {
  const entries: SourceEntry[] = [];
  const folders: string[] = [];
  // There, `<H1>` is the title of the file.
  const isNetscape = /<dt[\s>]/i.test(html);
  let heading = '';
  let section = '';
  /** The bookmark that a `<DD>` would describe. */
  let last: SourceEntry | undefined;
  let target: 'title' | 'summary' | 'heading' | undefined;

  scanMarkup(html, 'html', {
    open(tag, attributes) {
      // A link within a description is no bookmark.
      if (tag === 'a' && target !== 'summary' && attributes.href !== undefined) {
        const read = meansRead(section);
        last = entryOf(attributes, read ? folders : [section, ...folders], read);
        checkCount(entries.push(last), LIMITS.entries, 'entries');
        target = 'title';
      } else if (tag === 'dd') {
        target = 'summary';
      } else if (/^h[1-3]$/.test(tag)) {
        [heading, last] = ['', undefined];
        target = ROOT_FOLDER_MARKS.some((mark) => mark in attributes) ? undefined : 'heading';
        if (tag === 'h1' && isNetscape) target = undefined;
      } else if (STRUCTURE.test(tag)) {
        if (tag === 'dl') checkDepth(folders.push(oneLine(heading)));
        if (/^[ou]l$/.test(tag) && !folders.length) section = oneLine(heading);
        [heading, target] = ['', undefined];
      } else if (last && target === 'summary' && !isInline(tag)) last.summary += ' ';
    },
    close(tag) {
      if (tag === 'dl') folders.pop();
      if (STRUCTURE.test(tag) || (tag === 'a' && target === 'title')) target = undefined;
    },
    text(text) {
      if (target === 'heading') heading += text;
      else if (last && target) last[target] += text;
    },
  });
  // Browsers escape a description as they found it, entities and all.
  return entries.map((entry) => ({
    ...entry,
    title: oneLine(entry.title),
    summary: decodeEntities(entry.summary ?? ''),
  }));
}
