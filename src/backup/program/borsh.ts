import { concatBytes } from '@noble/hashes/utils.js';
import { base58 } from '@scure/base';
import { type ByteReader, integerBytes } from '../bytes';
import { types } from './idl.json';

/** Arrays and vectors hold bytes. */
type IdlType =
  string | { vec: string } | { array: (string | number)[] } | { defined: { name: string } };
export interface IdlField {
  name: string;
  type: IdlType;
}

type Value = number | string | Uint8Array | Fields;
export interface Fields {
  [name: string]: Value;
}

// The only signed integers are times, and none is before 1970.
const INTEGER_BYTES: Record<string, number> = { u8: 1, u16: 2, u32: 4, i64: 8 };

const camelCase = (name: string): string => name.replace(/_(.)/g, (_, c) => c.toUpperCase());

export function fieldsOf(typeName: string): IdlField[] {
  return types.find(({ name }) => name === typeName)!.type.fields;
}

function encode(type: IdlType, value: Value): Uint8Array {
  if (type === 'pubkey') return base58.decode(value as string);
  if (typeof type === 'string') return integerBytes(value as number, INTEGER_BYTES[type]!);
  const bytes = value as Uint8Array;
  if ('vec' in type) return concatBytes(integerBytes(bytes.length, 4), bytes);
  return 'array' in type ? bytes : encodeFields(fieldsOf(type.defined.name), value as Fields);
}

function decode(type: IdlType, reader: ByteReader): Value {
  if (type === 'pubkey') return base58.encode(reader.take(32));
  if (typeof type === 'string') return reader.integer(INTEGER_BYTES[type]!);
  if ('vec' in type) return reader.take(reader.integer(4));
  if ('array' in type) return reader.take(Number(type.array[1]));
  return decodeFields(fieldsOf(type.defined.name), reader);
}

/** Borsh, as the program's IDL lays it out, for the types that the program uses. */
export function encodeFields(fields: IdlField[], values: Fields): Uint8Array {
  return concatBytes(...fields.map(({ name, type }) => encode(type, values[camelCase(name)]!)));
}

export function decodeFields(fields: IdlField[], reader: ByteReader): Fields {
  return Object.fromEntries(
    fields.map(({ name, type }) => [camelCase(name), decode(type, reader)]),
  );
}
