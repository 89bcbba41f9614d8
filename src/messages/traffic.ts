let open = 0;
let lastEndedAt = -Infinity;

/** Counts a request as open while it is answered, so that background work can give way to it. */
export async function asRequest<Reply>(answer: () => Promise<Reply>): Promise<Reply> {
  open++;
  try {
    return await answer();
  } finally {
    open--;
    lastEndedAt = performance.now();
  }
}

/** For a request's wait for the network, or for work that itself gives way: no other work waits for that. */
export async function aside<Result>(work: () => Promise<Result>): Promise<Result> {
  open--;
  try {
    return await work();
  } finally {
    open++;
  }
}

/** Milliseconds since a request was last open. */
export function quietFor(): number {
  return open ? 0 : performance.now() - lastEndedAt;
}
