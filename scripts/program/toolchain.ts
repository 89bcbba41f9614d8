import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { aptInstall } from '../setup/system';

const LLVM = '/usr/lib/llvm-22';
const TOOLS = resolve('.cache/solana-tools');

/** Each Debian package, with a file that shows it is installed. */
const PACKAGES = {
  'rustc-web': '/usr/share/doc/rustc-web',
  'cargo-web': '/usr/share/doc/cargo-web',
  'rust-web-src': '/usr/lib/rustlib/src/rust',
  'rust-web-clippy': '/usr/bin/cargo-clippy',
  'rustfmt-web': '/usr/bin/rustfmt',
  'llvm-22-dev': `${LLVM}/include`,
  'llvm-22': `${LLVM}/bin/llvm-as`,
};

/** Runs a tool with Debian's Rust ahead of any other, and returns what it printed. */
export function run(tool: string, args: string[], env: NodeJS.ProcessEnv = {}): string {
  const PATH = [`${TOOLS}/bin`, `${LLVM}/bin`, '/usr/bin', process.env.PATH].join(delimiter);
  return execFileSync(tool, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, PATH, RUSTC: '/usr/bin/rustc', ...env },
  });
}

/** The same for every Cargo command, because build scripts run again when it changes. */
export const UNSTABLE = { RUSTC_BOOTSTRAP: '1', RUSTC_BOOTSTRAP_SYNTHETIC_TARGET: '1' };

/** Runs Cargo for this computer, unoptimised but in the release folder, whose macros it reuses. */
export function cargoForHost(command: string, args: string[]): string {
  return run('cargo', [command, '-q', '--locked', '--release', ...args], {
    ...UNSTABLE,
    CARGO_PROFILE_RELEASE_LTO: 'false',
    CARGO_PROFILE_RELEASE_OPT_LEVEL: '0',
  });
}

export function ensureToolchain(): void {
  const missing = Object.entries(PACKAGES).flatMap(([name, file]) =>
    existsSync(file) ? [] : name,
  );
  if (missing.length && !aptInstall(...missing)) {
    throw new Error(
      `The test binary is built on Debian 12: sudo apt-get install ${missing.join(' ')}\n` +
        'Elsewhere, build with Solana’s own tools (see docs/backup.md).',
    );
  }
  if (existsSync(`${TOOLS}/bin/sbpf-linker`)) return;
  console.error('Building the linker…');
  const features = ['--no-default-features', '--features', 'upstream-gallery-22'];
  run(
    'cargo',
    ['install', '-q', 'sbpf-linker@0.1.9', '--debug', '--locked', '--root', TOOLS, ...features],
    { CARGO_PROFILE_DEV_DEBUG: 'false' },
  );
}
