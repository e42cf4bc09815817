/** In milliseconds. Some hosts, such as an audio worklet, have only the date. */
export function now(): number {
  return (typeof performance === 'undefined' ? Date : performance).now();
}
