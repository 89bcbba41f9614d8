import { parseXml, textOf, type XmlNode } from '@/sources/read/xml-tree';
import { SyncError } from '../errors';
import { refusal, textIn, type Http } from './http';
import { PART, type Listed, type Store } from './store';

const FOLDER = 'akin/';
const WANTED = `<?xml version="1.0" encoding="utf-8"?>
<propfind xmlns="DAV:"><prop><getcontentlength/></prop></propfind>`;
const [MULTI_STATUS, ALREADY_THERE] = [207, 405];

/** Each server gives the DAV namespace a prefix of its own. */
function within(node: XmlNode, name: string): XmlNode[] {
  return node.content.flatMap((child) => {
    if (typeof child === 'string') return [];
    return child.name.replace(/^.*:/, '') === name ? child : within(child, name);
  });
}

function filesIn(xml: string): Listed[] {
  // A list that is cut short would make files seem lost.
  if (!/<\/([\w-]+:)?multistatus\s*>/i.test(xml))
    throw new SyncError('STORE_FAULT', 'an incomplete list');
  return within(parseXml(xml), 'response').flatMap((response) => {
    const [href, size] = ['href', 'getcontentlength'].map((name) =>
      textOf(within(response, name)[0]).trim(),
    );
    const name = href!.split('/').at(-1);
    return name && size ? { name, size: Number(size) } : [];
  });
}

/** The copy lies in a folder of its own below the address, so that the address may be a whole drive. */
export function webDavStore(address: string, http: Http): Store {
  const base = address.replace(/\/*$/, '/');
  const folder = base.endsWith(`/${FOLDER}`) ? base : base + FOLDER;
  const find = (url: string, depth: string) =>
    http.send('PROPFIND', url, {
      headers: { depth, 'content-type': 'application/xml; charset=utf-8' },
      body: WANTED,
    });
  let hasFolder = false;

  /** Servers do not agree on how to refuse a file without a folder, so the folder comes first. */
  async function makeFolder(): Promise<void> {
    const reply = await http.send('MKCOL', folder);
    if (!reply.ok && reply.status !== ALREADY_THERE) throw refusal(reply);
    hasFolder = true;
  }

  return {
    clockGap: () => http.clockGap,

    async list() {
      const reply = await find(folder, '1');
      hasFolder = reply.status === MULTI_STATUS;
      if (hasFolder) return filesIn(textIn(reply));
      // The folder is made by the first write. Without its parent, the address is wrong.
      const parent =
        reply.status === 404 ? await find(folder.slice(0, -FOLDER.length), '0') : reply;
      if (parent.status === MULTI_STATUS) return [];
      throw parent.ok || parent.status === 501 ? new SyncError('NOT_A_STORE') : refusal(parent);
    },

    async read(name) {
      const reply = await http.send('GET', folder + name);
      if (reply.ok) return reply.bytes;
      throw reply.status === 404 ? new SyncError('FILE_GONE') : refusal(reply);
    },

    async write(name, body) {
      if (!hasFolder) await makeFolder();
      let reply = await http.send('PUT', folder + name + PART, { body });
      // That is how Go's WebDAV servers, such as rclone, report a write that failed.
      if (reply.status === 405) throw new SyncError('STORE_REFUSES', 'it may be full or read-only');
      if (reply.ok) {
        const headers = { destination: folder + name };
        reply = await http.send('MOVE', folder + name + PART, { headers });
      }
      if (!reply.ok) throw reply.status === 404 ? new SyncError('UPLOAD_LOST') : refusal(reply);
    },

    async remove(name) {
      const reply = await http.send('DELETE', folder + name);
      if (!reply.ok && reply.status !== 404) throw refusal(reply);
    },
  };
}
