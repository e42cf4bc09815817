import inlinedText from '../../generated/core.wasm';

type Bytes = Uint8Array<ArrayBuffer>;

/** Puts back the code that the inlined core has stubs for. */
export type CompleteText = (text: string) => string;

/** scripts/lib/bytes-as-text.js has the format. */
const SHIFT = 38;

interface NativeDecoders {
  readonly Uint8Array: { fromBase64?(text: string): Bytes };
  /** A worklet has none. */
  readonly btoa?: object;
  readonly Buffer?: { from(text: string, encoding: 'latin1'): Bytes };
}

/**
 * The core's binary. Only built-ins run for each byte, where the host has them: a loop of our own
 * would call up the optimiser, which then competes with the first sort.
 */
export function inlinedBytes(complete: CompleteText | undefined): Bytes {
  const host = globalThis as NativeDecoders;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else gives single bytes
  const text = unescape(complete?.(inlinedText) ?? inlinedText);
  const shifted =
    host.Buffer?.from(text, 'latin1') ??
    (host.btoa && host.Uint8Array.fromBase64?.(btoa(text))) ??
    Uint8Array.from(text, (character) => character.charCodeAt(0));
  const table = new Uint8Array(256).map((_, code) => code - SHIFT);
  // eslint-disable-next-line @typescript-eslint/unbound-method -- `map` binds it
  return shifted.map(table.at as (code: number) => number, table);
}
