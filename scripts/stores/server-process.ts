import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface ServerProcess {
  /** What the pattern's first group found in its output. */
  found: string;
  close(): Promise<void>;
}

/** Starts a program, and waits until its output says that it listens. */
export async function startServer(
  program: string,
  args: string[],
  isReady: RegExp,
  env: NodeJS.ProcessEnv = {},
): Promise<ServerProcess> {
  const child = spawn(program, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  const kill = (): void => void child.kill();
  process.once('exit', kill);
  let output = '';
  const found = await new Promise<string>((resolve, reject) => {
    const hear = (text: Buffer): void => {
      const match = isReady.exec((output = `${output}${text}`.slice(-10_000)));
      if (match) resolve(match[1]!);
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    exited.then(() => reject(new Error(`${program} did not start:\n${output}`)), reject);
  });
  return {
    found,
    async close() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}
