import { TextEncoding } from './protocol.js';

export const MAX_BYTES_PER_UNIT = 3;

/** In `lowered`: this unit's lower case depends on its neighbours, or is not one unit. */
const NEEDS_CONTEXT = 1;
const CAPITAL_SIGMA = 0x3a3;

/** The engine's own lower case of each unit, filled in as units turn up. */
let lowered: Uint16Array | undefined;

function learnLowerCase(unit: number): number {
  const lower = String.fromCharCode(unit).toLowerCase();
  const isSurrogate = (unit & 0xf800) === 0xd800;
  const needsContext = lower.length !== 1 || unit === CAPITAL_SIGMA || isSurrogate;
  return needsContext ? NEEDS_CONTEXT : lower.charCodeAt(0);
}

function lowerCaseOf(unit: number): number {
  return ((lowered ??= new Uint16Array(0x10000))[unit] ||= learnLowerCase(unit));
}

// V8 has many internal kinds of string, and once `text.length` or `text.charCodeAt` has met five of
// them it becomes a hash lookup. The next two functions mean the same but involve no lookup.

export function lengthOf(text: string): number {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion
  return (text + '').length;
}

function unitAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

/** Writes `text` at `start`, where there must be room, and returns the end. */
export function encodeText(
  text: string,
  encoding: TextEncoding,
  bytes: Uint8Array,
  start: number,
): number {
  const length = lengthOf(text);
  for (let i = 0; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit >= 0x80) return encodeRest(text, i, encoding, bytes, start);
    bytes[start + i] = unit;
  }
  return start + length;
}

/** Goes on from the first unit that is not ASCII. */
function encodeRest(
  text: string,
  from: number,
  encoding: TextEncoding,
  bytes: Uint8Array,
  start: number,
): number {
  let end = start + from;
  for (let i = from, length = lengthOf(text); i < length; i++) {
    let code = unitAt(text, i);
    if (code < 0x80) {
      bytes[end++] = code;
      continue;
    }
    if (encoding === TextEncoding.LoweredUnits) {
      code = lowerCaseOf(code);
      if (code === NEEDS_CONTEXT)
        return encodeText(text.toLowerCase(), TextEncoding.Units, bytes, start);
    } else if (encoding === TextEncoding.CodePoints && (code & 0xfc00) === 0xd800) {
      code = text.codePointAt(i) ?? code;
    }

    if (code < 0x80) {
      bytes[end++] = code;
      continue;
    }
    if (code < 0x800) {
      bytes[end++] = 0xc0 | (code >> 6);
    } else {
      if (code < 0x10000) {
        bytes[end++] = 0xe0 | (code >> 12);
      } else {
        bytes[end++] = 0xf0 | (code >> 18);
        bytes[end++] = 0x80 | ((code >> 12) & 0x3f);
        i++;
      }
      bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[end++] = 0x80 | (code & 0x3f);
  }
  return end;
}

/** A unit as the core's sieve wants it. Where that depends on its neighbours, it is a surrogate. */
function leadUnitAt(text: string, index: number, encoding: TextEncoding): number {
  const unit = index < lengthOf(text) ? unitAt(text, index) : 0;
  if (unit < 0x80 || encoding !== TextEncoding.LoweredUnits) return unit;
  const lower = lowerCaseOf(unit);
  return lower === NEEDS_CONTEXT ? 0xd800 : lower;
}

/** Writes the lead of cpp/sort/page_sieve.h as two words. */
export function writeLead(
  text: string,
  encoding: TextEncoding,
  words: Uint32Array,
  at: number,
): void {
  words[at + 1] = leadUnitAt(text, 0, encoding);
  words[at] = (leadUnitAt(text, 1, encoding) << 16) | leadUnitAt(text, 2, encoding);
}

let encoder: TextEncoder | undefined;

/**
 * Copies `text` natively, and returns whether that was right: whether it is all ASCII. Jest's jsdom
 * has no TextEncoder.
 */
export function copyIfAscii(text: string, bytes: Uint8Array, start: number): boolean {
  if (typeof TextEncoder === 'undefined') return false;
  encoder ??= new TextEncoder();
  const length = lengthOf(text);
  return encoder.encodeInto(text, bytes.subarray(start, start + length)).read === length;
}
