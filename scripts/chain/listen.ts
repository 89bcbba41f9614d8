import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Listening {
  url: string;
  close(): Promise<void>;
}

/** On loopback alone. Port 0 takes any free one. */
export async function listen(port: number, respond: RequestListener): Promise<Listening> {
  // A client that shares this busy thread would otherwise reuse a socket just as it times out.
  const server = createServer({ keepAliveTimeout: 0 }, respond).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
