import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Reply {
  body?: string | Uint8Array;
  status?: number;
  headers?: OutgoingHttpHeaders;
}

/** A string is an HTML page. */
export type Resource = string | Reply | ((request: IncomingMessage) => Reply | Promise<Reply>);

export interface Sites {
  port: number;
  /** The address of every request that arrived, in order. */
  hits: string[];
  /** Serves `http://NAME.example/…`. An address without a query answers for any query. */
  put(url: string, resource: Resource): void;
  close(): Promise<void>;
}

const NOT_FOUND: Reply = { status: 404, body: '<title>404 Not Found</title><h1>Not Found</h1>' };

/** One loopback server that stands in for every `.example` site. */
export async function serveSites(initial: Record<string, Resource> = {}): Promise<Sites> {
  const resources = new Map(Object.entries(initial));
  const hits: string[] = [];

  async function replyTo(request: IncomingMessage): Promise<Reply> {
    // A browser that takes this server for its proxy sends the whole address.
    const { href: url } = new URL(request.url!, `http://${request.headers.host}`);
    hits.push(url);
    const found = resources.get(url) ?? resources.get(url.replace(/\?.*/, '')) ?? NOT_FOUND;
    if (typeof found === 'string') return { body: found };
    return typeof found === 'function' ? found(request) : found;
  }

  const server = createServer(async (request, response) => {
    const { body, status = 200, headers = {} } = await replyTo(request);
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.writeHead(status, headers).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    port: (server.address() as AddressInfo).port,
    hits,
    put: (url, resource) => void resources.set(new URL(url).href, resource),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
