import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { run, UNSTABLE } from './toolchain';

const FOLDER = resolve('target/sbf-support');

const TARGET_FLAGS = [
  '-Clinker=sbpf-linker',
  '-Cpanic=immediate-abort',
  '-Crelocation-model=static',
  '-Zunstable-options',
  '-Aexplicit_builtin_cfgs_in_flags',
  '--cfg=target_os="solana"',
  '--cfg=target_feature="static-syscalls"',
  // Only gives `std` a value for MIN_ALIGN.
  '--cfg=target_arch="csky"',
];

// LLVM calls this on a panic. The number is the hash of the `abort` syscall's name.
const TRAP = `
target triple = "bpfel"
define void @__bpf_trap() {
  call void inttoptr (i64 3069975057 to ptr)()
  ret void
}
`;

/** Leaves an unchanged file alone, so that Cargo does not build everything again. */
function support(name: string, content: string): string {
  const path = `${FOLDER}/${name}`;
  mkdirSync(FOLDER, { recursive: true });
  if (!existsSync(path) || readFileSync(path, 'utf8') !== content) writeFileSync(path, content);
  return path;
}

/** Upstream BPF, as a system that `std` supports without threads: some dependencies need `std`. */
function targetSpec(): string {
  const print = ['-Zunstable-options', '--print=target-spec-json', '--target=bpfel-unknown-none'];
  const base = JSON.parse(run('rustc', print, UNSTABLE)) as object;
  const changes = { metadata: undefined, os: 'zkvm', 'atomic-cas': true, 'min-atomic-width': 8 };
  return support('sbf.json', JSON.stringify({ ...base, ...changes }));
}

/** Compiles the program with upstream Rust and LLVM, into `target/deploy`. */
export function compile(): void {
  const trap = `${FOLDER}/trap.bc`;
  run('llvm-as', [support('trap.ll', TRAP), '-o', trap]);
  const linkerArguments = [
    trap,
    '--export=__bpf_trap',
    // This back end cannot make calls with more than five arguments; inlining removes them.
    '--ignore-inline-never',
    '--llvm-args=-inline-threshold=100000',
  ];
  run(
    'cargo',
    [
      ...[
        'rustc',
        '-q',
        '--locked',
        '--package=akin-backup',
        '--release',
        '--lib',
        '--crate-type=cdylib',
      ],
      ...['--target', targetSpec(), '-Zjson-target-spec', '-Zbuild-std=std,panic_abort'],
      ...['-Zbuild-std-features=compiler-builtins-mem', '--'],
      ...linkerArguments.map((argument) => `-Clink-arg=${argument}`),
    ],
    {
      ...UNSTABLE,
      CARGO_TARGET_SBF_RUSTFLAGS: TARGET_FLAGS.join(' '),
      // The linker optimises the whole program itself.
      CARGO_PROFILE_RELEASE_LTO: 'false',
    },
  );
}
