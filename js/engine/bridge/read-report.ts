import type { ColumnTarget } from './column-target.js';
import { Exchange, Hint, ReadingReport } from './protocol.js';

/** Enough to quote, and to tell whether a text has a digit. */
const MAX_EXAMPLE_BYTES = 1000;

/** For the core's own UTF-8. Some hosts have no TextDecoder. */
function decode(bytes: Uint8Array): string {
  const points: number[] = [];
  for (const byte of bytes) {
    const leadingOnes = Math.clz32(~byte << 24);
    const bits = byte & (0x7f >> leadingOnes);
    points.push(leadingOnes === 1 ? ((points.pop() ?? 0) << 6) | bits : bits);
  }
  return String.fromCodePoint(...points);
}

/** See cpp/parse/reading_report.h. */
export interface Report {
  readonly hasRead: boolean;
  /** Whether a text makes a second meaning of `ambiguous` likely. */
  readonly isTelling: boolean;
  /** Empty if no text was. */
  readonly ambiguous: string;
  readonly unread: string[];
}

/** How the core has just read a key with a TextFormat. */
export function readReport(target: ColumnTarget): Report {
  const { words, bytes } = target.core.views;
  const at = target.get(Exchange.Report) >>> 2;
  const textAt = (slice: number): string => {
    const start = target.get(Exchange.Arena) + words[at + slice];
    const length = Math.min(words[at + slice + 1], MAX_EXAMPLE_BYTES);
    return length === 0 ? '' : decode(bytes.subarray(start, start + length));
  };
  const unread = [];
  for (let i = 0; i < words[at + ReadingReport.ExampleCount]; i++)
    unread.push(textAt(ReadingReport.Examples + 2 * i));
  return {
    hasRead: words[at + ReadingReport.ReadCount] > 0,
    isTelling: (words[at + ReadingReport.Hints] & Hint.Telling) !== 0,
    ambiguous: textAt(ReadingReport.AmbiguousStart),
    unread,
  };
}
