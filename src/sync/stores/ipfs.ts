import { z } from 'zod/mini';
import { hasCode, SyncError } from '../errors';
import { refusal, textIn, type Http, type Reply } from './http';
import { PART, type Listed, type Store } from './store';

/** In the node's own file system, which keeps its files from being collected as garbage. */
const FOLDER = '/akin';
const SCHEME = 'ipfs://';

const files = z.nullable(z.array(z.object({ Name: z.string(), Size: z.number() })));
const FOLDER_LIST = z.object({ Entries: files });
const SNAPSHOT_LIST = z.object({ Objects: z.array(z.object({ Links: files })) });
const STAT = z.object({ Hash: z.string().check(z.regex(/^\w{1,72}$/)) });
const FAULT = z.object({ Message: z.string() });

function parsed<Value>(reply: Reply, shape: z.ZodMiniType<Value>): Value | undefined {
  try {
    return shape.parse(JSON.parse(textIn(reply)));
  } catch {
    return undefined;
  }
}

function answer<Value>(reply: Reply, shape: z.ZodMiniType<Value>): Value {
  const value = parsed(reply, shape);
  if (value) return value;
  throw new SyncError('NOT_A_STORE');
}

/** Kubo gives every fault of a command the status 500, and tells them apart in words alone. */
function faultIn(reply: Reply): SyncError {
  if (reply.status === 403) return new SyncError('NODE_REFUSES');
  const message = parsed(reply, FAULT)?.Message;
  if (!message || reply.status !== 500) return refusal(reply);
  if (/does not exist|no link named|not pinned/.test(message)) return new SyncError('FILE_GONE');
  return /no space left|quota/i.test(message)
    ? new SyncError('STORE_FULL')
    : new SyncError('STORE_FAULT', message);
}

const toListed = (found: z.infer<typeof files> = []): Listed[] =>
  (found ?? []).map(({ Name, Size }) => ({ name: Name, size: Size }));

function unlessGone(error: unknown): undefined {
  if (!hasCode(error, 'FILE_GONE')) throw error;
}

/** Speaks Kubo's RPC, to the user's own node or to a service that offers the same. */
export function ipfsStore(address: string, http: Http): Store {
  const base = `${address.replace(/(\/api\/v0)?\/*$/, '')}/api/v0`;
  const pathOf = (name: string): string => `${FOLDER}/${name}`;
  const snapshotPath = (snapshot: string): string => `/ipfs/${snapshot.slice(SCHEME.length)}`;

  async function call(
    command: string,
    args: string[],
    flags = '',
    body?: FormData,
  ): Promise<Reply> {
    const query = [...args.map((arg) => `arg=${encodeURIComponent(arg)}`), flags].join('&');
    const reply = await http.send('POST', `${base}/${command}?${query}`, { body });
    if (reply.ok) return reply;
    throw faultIn(reply);
  }

  return {
    clockGap: () => http.clockGap,

    async list() {
      const reply = await call('files/ls', [FOLDER], 'long=true&U=true').catch(unlessGone);
      return reply ? toListed(answer(reply, FOLDER_LIST).Entries) : [];
    },

    read: async (name) => (await call('files/read', [pathOf(name)])).bytes,

    async write(name, bytes) {
      const body = new FormData();
      body.set('file', new Blob([bytes]));
      const flags = 'create=true&parents=true&truncate=true&cid-version=1';
      await call('files/write', [pathOf(name + PART)], flags, body);
      await call('files/mv', [pathOf(name + PART), pathOf(name)]);
    },

    async remove(name) {
      const reply = await call('files/rm', [pathOf(name)]).catch(unlessGone);
      // This command reports its faults within an answer that seems to be a success.
      const said = reply && textIn(reply).trim();
      if (said && !/does not exist/.test(said)) throw new SyncError('STORE_FAULT', said);
    },

    snapshots: {
      async pin() {
        const { Hash } = answer(await call('files/stat', [FOLDER], 'hash=true'), STAT);
        await call('pin/add', [`/ipfs/${Hash}`]);
        return SCHEME + Hash;
      },
      unpin: async (snapshot) =>
        void (await call('pin/rm', [snapshotPath(snapshot)]).catch(unlessGone)),
      open: (snapshot) => ({
        list: async () =>
          toListed(
            answer(await call('ls', [snapshotPath(snapshot)]), SNAPSHOT_LIST).Objects[0]?.Links,
          ),
        read: async (name) => (await call('cat', [`${snapshotPath(snapshot)}/${name}`])).bytes,
      }),
    },
  };
}
