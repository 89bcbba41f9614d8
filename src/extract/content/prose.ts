import type { Line } from '../page/lines';

const DENSE_SCRIPT = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/;
const SENTENCE_END = /[.!?:…。！？।؟]["'”’»)]?$/;

/** A line's length, with a character of Chinese, Japanese or Korean worth several letters. */
export const lengthOf = ({ text }: Line): number =>
  DENSE_SCRIPT.test(text) ? text.length * 2.5 : text.length;

export function isProse(line: Line): boolean {
  return line.linkShare < 0.6 && lengthOf(line) >= (SENTENCE_END.test(line.text) ? 30 : 90);
}

export const proseIn = (lines: Line[]): number =>
  lines.reduce((sum, line) => sum + (isProse(line) ? lengthOf(line) : 0), 0);
