const NUMBER_IN_BRACKETS = /\[(-?\d+\.\d+)\]/y;
const NAME = /[^.[\]]+/y;
/** `a..b`, `a.` and `a[]` each have an empty name. */
const BEFORE_EMPTY_NAME = /(?:\.|\[\])(?:$|\.|\[\])/y;
const LINE_BREAK = /[\n\r\u2028\u2029]/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The name in `['…']` or `["…"]` at `start`, and where that ends. */
function quotedAt(text: string, start: number): [string, number] | undefined {
  const quote = text[start + 1];
  if (text[start] !== '[' || (quote !== '"' && quote !== "'")) return undefined;
  let name = '';
  let at = start + 2;
  for (; at < text.length && text[at] !== quote; at++) {
    if (text[at] === '\\' && LINE_BREAK.test(text.charAt(++at))) return undefined;
    name += text.charAt(at);
  }
  return text[at + 1] === ']' ? [name, at + 2] : undefined;
}

/** Text with no dot and no pair of brackets is one name, whatever else it holds. */
export function isOneName(text: string): boolean {
  const open = text.indexOf('[');
  return !text.includes('.') && (open < 0 || !text.includes(']', open));
}

/** The names in a path such as `a[0]['b.c'].d`. Stray dots and brackets only separate names. */
export function parsePath(text: string): string[] {
  const names = text.startsWith('.') ? [''] : [];
  for (let at = 0; at < text.length;) {
    const plain = matchAt(NAME, text, at) ?? matchAt(NUMBER_IN_BRACKETS, text, at);
    const found = plain
      ? ([plain.at(-1) ?? '', at + plain[0].length] as const)
      : quotedAt(text, at);
    if (found) names.push(found[0]);
    else if (matchAt(BEFORE_EMPTY_NAME, text, at)) names.push('');
    at = found ? found[1] : at + 1;
  }
  return names;
}
