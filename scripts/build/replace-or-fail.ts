/** Throws when the pattern is gone, so that an upgraded dependency cannot ship unpatched. */
export function replaceOrFail(source: string, pattern: string | RegExp, text: string): string {
  const patched = source.replace(pattern, () => text);
  if (patched === source) throw new Error(`A dependency changed: ${pattern} was not found in it.`);
  return patched;
}
