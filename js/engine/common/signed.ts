/** Splits the `+` or `-` that gives a direction off a path or expression. */
export function splitSign(signed: string): { readonly descending: boolean; readonly rest: string } {
  const descending = signed.startsWith('-');
  return { descending, rest: descending || signed.startsWith('+') ? signed.slice(1) : signed };
}
