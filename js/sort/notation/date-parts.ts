import type { Part } from './describe-notation.js';

export type WriteParts = (time: number) => Part[];

const NUMBER = /\p{Nd}+/gu;

/**
 * A format's `formatToParts`, where that can be called. A few locales write the year that the week
 * belongs to. V8 leaves that field out of the resolved options, and ends the process if asked for it as
 * a part. Such a text is taken apart here, by what the format's other fields give alone.
 */
export function partsWriter(
  format: Intl.DateTimeFormat,
  setting: Intl.DateTimeFormatOptions,
): WriteParts {
  const options = format.resolvedOptions();
  const others =
    !(options.year ?? options.dateStyle ?? options.timeStyle) &&
    new Intl.DateTimeFormat(options.locale, {
      ...(options as Intl.DateTimeFormatOptions),
      ...setting,
      era: undefined,
    });
  const numbersIn = (given: Intl.DateTimeFormat): number => given.format(0).split(NUMBER).length;
  if (!others || numbersIn(format) <= numbersIn(others))
    return (time) => format.formatToParts(time);
  return (time) => {
    const known = others.formatToParts(time);
    return format
      .format(time)
      .split(/(\p{Nd}+|\s+)/u)
      .filter(Boolean)
      .map(
        (value) =>
          known.find((part) => part.value === value) ?? {
            type: value.match(NUMBER) ? 'year' : 'literal',
            value,
          },
      );
  };
}
