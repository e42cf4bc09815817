/**
 * For text outside ASCII, given with doubled backslashes. An app's minifier may write `\u20ac` as the
 * character itself, and a script that is then served with no charset would no longer know the euro.
 */
export function fromEscapes(escaped: string): string {
  return JSON.parse(`"${escaped}"`) as string;
}
