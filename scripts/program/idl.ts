import { format, resolveConfig } from 'prettier';
import { IDL } from './files';
import { cargoForHost } from './toolchain';

interface Named {
  name: string;
}

const byName = (a: Named, b: Named): number => (a.name < b.name ? -1 : 1);

/** Anchor's macros print the IDL in parts, from tests that they generate. This joins the parts. */
export async function generateIdl(): Promise<string> {
  const output = cargoForHost('test', [
    ...['--lib', '--features=idl-build', '__anchor_private_print_idl'],
    ...['--', '--show-output'],
  ]);
  const sections = (kind: string): string[] =>
    [...output.matchAll(new RegExp(`--- IDL begin ${kind} ---(.*?)--- IDL end`, 'gs'))].map(
      ([, body]) => body!.trim(),
    );
  const parse = <Part>(kind: string): Part[] => sections(kind).map((part) => JSON.parse(part));

  const [program] = parse<{ types: Named[] }>('program');
  if (!program) throw new Error('The program printed no IDL.');
  const events = parse<{ event: Named; types: Named[] }>('event');
  const idl = {
    ...program,
    address: sections('address')[0],
    events: events.map(({ event }) => event).sort(byName),
    errors: parse<Named[]>('errors').flat(),
    types: [...program.types, ...events.flatMap(({ types }) => types)].sort(byName),
    constants: parse<Named>('const').sort(byName),
  };
  return format(JSON.stringify(idl), { ...(await resolveConfig(IDL)), parser: 'json' });
}
