import { MAX_PLAIN_TEXT } from '../../engine/plain/short-lists.js';
import type { Accessor } from './predicates.js';

/**
 * The commonest short list: by one path, whose values are all numbers or all strings. Gives
 * undefined for any other. An engine compiles each function at its first call, and the few dozen of
 * the general way would make an app's first sort half as slow again as the host's.
 */
export function orderSimpleList(
  rows: readonly unknown[],
  expression: string,
  reverse: unknown,
  compile: (source: string) => Accessor,
): unknown[] | undefined {
  const sign = expression.startsWith('-') ? -1 : 1;
  const source = sign < 0 ? expression.slice(1) : expression;
  if (source === '' || source.startsWith('+')) return undefined;
  const { get, path } = compile(source);
  if (path === undefined) return undefined;

  const keys: (number | string)[] = [];
  const order: number[] = [];
  for (let row = 0; row < rows.length; row++) {
    const value = get(rows[row]);
    if (typeof value === 'string' && value.length <= MAX_PLAIN_TEXT) keys.push(value.toLowerCase());
    else if (typeof value === 'number' && !Number.isNaN(value)) keys.push(value);
    else return undefined;
    if (typeof value !== typeof keys[0]) return undefined;
    order.push(row);
  }
  order.sort((a, b) => (keys[a] > keys[b] ? sign : keys[a] < keys[b] ? -sign : 0));
  if (reverse) order.reverse();
  const sorted = [];
  for (let i = 0; i < order.length; i++) sorted.push(rows[order[i]]);
  return sorted;
}
