import { DATE_READINGS } from './date-readings.js';
import { NUMBER_READINGS } from './number-readings.js';
import type { Reading } from './reading.js';

const readings = {
  /** The only one that a template's orderBy can follow. */
  plain: { label: 'text' },
  ...NUMBER_READINGS,
  ...DATE_READINGS,
  /** Natural order would take the digits in hexadecimal text for numbers. */
  objectId: { label: 'ObjectIds', collation: 'caseless', isRare: true },
  /** orderBy would compare lists as text, and put bigints before all other numbers. */
  value: { label: 'values', isRare: true },
} satisfies Record<string, Reading>;

export type ReadingName = keyof typeof readings;
export const READINGS: Readonly<Record<ReadingName, Reading>> = readings;
