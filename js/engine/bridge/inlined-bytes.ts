import inlinedText from '../../generated/core.wasm';

/** Puts back the code that the inlined core has stubs for. */
export type CompleteText = (text: string) => string;

/** scripts/lib/bytes-as-text.js has the format. */
const FIRST_DIGIT = 40;
const BASE = 87;
const NO_CARRY = 36;

/** The core's binary. */
export function inlinedBytes(complete: CompleteText | undefined): Uint8Array<ArrayBuffer> {
  const text = complete?.(inlinedText) ?? inlinedText;
  const { length } = text;
  const bytes = new Uint8Array(length);
  let size = 0;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    bytes[size++] =
      (code < FIRST_DIGIT ? (code - NO_CARRY) * BASE + text.charCodeAt(++i) : code) - FIRST_DIGIT;
  }
  return bytes.subarray(0, size);
}
