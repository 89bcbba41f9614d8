import { text } from 'node:stream/consumers';
import { listen, type Listening } from './listen';
import { INVALID_PARAMS, RpcError, rpcMethods } from './rpc-methods';
import { Validator } from './validator';

const [PARSE_ERROR, METHOD_NOT_FOUND] = [-32700, -32601];

interface RpcRequest {
  id?: unknown;
  method?: string;
  params?: never[];
}

function answer(methods: ReturnType<typeof rpcMethods>, body: string): object {
  let request: RpcRequest | undefined;
  try {
    request = JSON.parse(body) as RpcRequest;
    const { id, method = '', params = [] } = request;
    if (!Object.hasOwn(methods, method)) throw new RpcError(METHOD_NOT_FOUND, 'Method not found');
    return { id, result: methods[method]!(...params) };
  } catch (error) {
    const { message, data } = error as RpcError;
    const code = error instanceof RpcError ? error.code : request ? INVALID_PARAMS : PARSE_ERROR;
    return { id: request?.id ?? null, error: { code, message, data } };
  }
}

/** The compiled program behind a JSON-RPC on loopback. It lives in memory. */
export async function startLocalChain(): Promise<Listening & { validator: Validator }> {
  const validator = new Validator();
  const methods = rpcMethods(validator);
  const server = await listen(0, async (request, response) => {
    const reply = answer(methods, await text(request).catch(() => ''));
    response.writeHead(200, { 'Content-Type': 'application/json' });
    response.end(JSON.stringify({ jsonrpc: '2.0', ...reply }));
  });
  return { ...server, validator };
}
