import type { Assumptions } from './assumptions.js';

export const LINE_BREAK = /\r\n|\r|\n/;

const CODE_PAGES = [
  ['windows-1252', 'Windows-1252 (Western)'],
  ['windows-1250', 'Windows-1250 (Central European)'],
  ['windows-1251', 'Windows-1251 (Cyrillic)'],
  ['windows-1253', 'Windows-1253 (Greek)'],
  ['windows-1254', 'Windows-1254 (Turkish)'],
  ['macintosh', 'Mac Roman'],
  ['gb18030', 'GBK (simplified Chinese)'],
  ['big5', 'Big5 (traditional Chinese)'],
  ['shift_jis', 'Shift JIS (Japanese)'],
  ['euc-kr', 'EUC-KR (Korean)'],
  ['utf-8', 'UTF-8, with � for what is broken'],
] as const;

const SAMPLE_BYTES = 4096;
/** Compressed data has about one control character in ten, and text next to none. */
const MAX_CONTROL_SHARE = 0.05;

/** A tag with a delimiter after it is the name of a column, as in `<DATE>,<OPEN>`. */
const MARKUP = /^\s*<(?:[?!]|[a-z][\w:.-]*(?:\s+[\w:-]+\s*=|\s*\/?>(?![,;\t|])))/i;

const OTHER_FORMATS: readonly (readonly [start: RegExp, refusal: string])[] = [
  [/^PK\p{Cc}\p{Cc}/u, 'It is a workbook or a ZIP archive. Save the sheet as CSV, or unpack it.'],
  [/^%PDF-/, 'It is a PDF. Use CSV, TSV, JSON or JSON Lines.'],
  [MARKUP, 'It is XML, HTML or SVG. Use CSV, TSV, JSON or JSON Lines.'],
];

/** Nearly every table starts with ASCII, so without a byte-order mark a zero gives UTF-16 away. */
function unicodeOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (first === 0xff && third === 0 && fourth === 0)) {
    throw new Error('It is UTF-32 or not text. Save it as UTF-8.');
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** The start of the text, to tell its format by. Refuses what is no table in any encoding. */
export function startOfText(bytes: Uint8Array): string {
  const start = new TextDecoder(unicodeOf(bytes)).decode(bytes.subarray(0, SAMPLE_BYTES));
  const refusal = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (refusal) throw new Error(refusal);
  const controls = start.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0;
  if (controls > Math.max(start.length * MAX_CONTROL_SHARE, 2)) {
    throw new Error('It is not text. Use CSV, TSV, JSON or JSON Lines.');
  }
  return start;
}

/** A code page's bytes seldom form UTF-8 by chance. So where most do, the rest are damage. */
function isDamagedUtf8(text: string): boolean {
  let lead = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7f) lead += unit === 0xfffd ? -1 : 1;
  }
  return lead >= 0;
}

/** JSON must be Unicode. Other text may be in a code page, which is asked of `assumptions`. */
export function decodeText(bytes: Uint8Array, assumptions?: Assumptions): string {
  const encoding = unicodeOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = text.slice(0, text.indexOf('\ufffd')).split(LINE_BREAK).length;
    const fault = `Line ${line} is not valid ${encoding.toUpperCase()}.`;
    if (!assumptions || encoding !== 'utf-8') throw new Error(`${fault} Save the file as UTF-8.`);

    const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const chosen = assumptions.ask(
      { id: 'encoding', label: 'The text is', options: CODE_PAGES },
      isMarked || isDamagedUtf8(text) ? 'utf-8' : 'windows-1252',
      () => `${fault} If letters look wrong, choose another.`,
    );
    return new TextDecoder(chosen).decode(bytes);
  }
}
