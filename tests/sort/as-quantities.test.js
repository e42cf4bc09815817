import Decimal from 'decimal.js';
import fc from 'fast-check';
import { sort } from 'orderby-wasm';
import { expectRead, unreadable } from '../support/expect-read.js';
import '../support/ignore-warnings.js';

const Exact = Decimal.clone({ precision: 100 });

describe("as: 'bytes'", () => {
  test('orders sizes', () => {
    const sizes = ['87 kB', '410.5 kB', '12 MB', '3.4 GB'];
    expect(sort(sizes.toReversed(), { as: 'bytes' })).toEqual(sizes);
  });

  test('reads a unit in any case, and does not guess', () => {
    expectRead('bytes', [
      ...['2kB', ' 2 KB ', '2\u00a0kb', '2K', '2,000 B', '2000', '2e3 bytes', '.002 MB'].map(
        (text) => [text, 2000],
      ),
      ...['1.5 KiB', '1.5kib', '1.5Ki', '1,536 Byte'].map((text) => [text, 1536]),
      ['-1 MiB', -(2 ** 20)],
      ['0 GiB', 0],
      ['1EB', 10n ** 18n],
      ['16 EiB', 2n ** 64n],
      ...unreadable('', 'kB', '1,5 GB', '5 Mbit', '5 MB/s', '5 iB', '5 kBB', '5 k B', '< 1 kB'),
    ]);
  });

  test('is exact', () => {
    const digits = fc.bigInt({ min: 0n, max: 10n ** 22n });
    fc.assert(
      fc.property(digits, fc.nat(5), fc.nat(7), fc.boolean(), (whole, places, power, isBinary) => {
        const amount = new Exact(`${whole}e-${places}`);
        const text = `${amount.toFixed()} ${'KMGTPEZY'[power]}${isBinary ? 'i' : ''}B`;
        expectRead('bytes', [[text, amount.times(Exact.pow(isBinary ? 1024 : 1000, power + 1))]]);
      }),
    );
  });
});

describe('as an Intl.NumberFormat whose unit is a size', () => {
  const format = (locale, unit, unitDisplay) =>
    new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });

  test('orders sizes as the locale writes them', () => {
    const german = ['12 MB', '1,5 GB', '900 kB', '1.010 kB', '1,125 MB'];
    expect(sort(german, { as: format('de', 'byte') })).toEqual([
      '900 kB',
      '1.010 kB',
      '1,125 MB',
      '12 MB',
      '1,5 GB',
    ]);
    const french = ['999 o', '900 ko', '1 010 ko', '1,125 Mo', '2 mégaoctets', '1,5 Go'];
    expect(sort(french.toReversed(), { as: format('fr', 'gigabyte') })).toEqual(french);
  });

  test('gives each in its own unit', () => {
    expectRead(format('de', 'megabyte'), [
      ...['1,5', '1,5 MB', '1.500 kB', '1500KB', '1.500.000 B', '0,0015 Gigabyte'].map((text) => [
        text,
        1.5,
      ]),
      ['-2 PB', -2e9],
      ['1,5 KiB', new Exact('0.001536')],
      ['1 GiB', new Exact('1073.741824')],
      ...unreadable('MB', '1.5 GB', '5 Mb', '5 MB/s', '5 kB MB', '5 iB', '5 M'),
    ]);
    expectRead(format('en', 'kilobit'), [['2 Mb', 2000], ['500 bits', 0.5], ...unreadable('2 MB')]);
    expectRead(format('en', 'megabyte-per-second'), [['2 MB/s', 2], ...unreadable('2 kB/s')]);
  });

  test.each('ar de en fi fr he hi ja ko ru sw tr uk zh'.split(' '))(
    'reads what %s writes',
    (locale) => {
      const units = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'].map((prefix) => `${prefix}byte`);
      const texts = units.flatMap((unit) =>
        [1, 1.125, 2, 5, 21, 999].map((amount, i) =>
          format(locale, unit, ['short', 'long', 'narrow'][i % 3]).format(amount),
        ),
      );
      expect(sort([null, ...texts.toReversed()], { as: format(locale, 'kilobyte') })).toEqual([
        ...texts,
        null,
      ]);
    },
  );
});

describe("as: 'duration'", () => {
  const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
  const all = (value, ...texts) => texts.map((text) => [text, value]);

  test('orders durations', () => {
    const times = ['250ms', '9:47', '38:02', '1:04:10', '1h 5m', 'PT2H', '2d'];
    expect(sort(times.toReversed(), { as: 'duration' })).toEqual(times);
  });

  test('reads clocks, units and ISO 8601 as milliseconds', () => {
    expectRead('duration', [
      ...all(
        65 * MINUTE,
        '65:00',
        '1:05:00',
        ' 01:05:00.000 ',
        '1h5m',
        '1H 5M',
        '1h5m0s',
        '65 min',
      ),
      ...all(65 * MINUTE, '1 hour, 5 minutes', '1 hr 300 secs', 'PT1H5M', 'pt65m', 'PT3900S'),
      ...all(2 * DAY + 3 * HOUR, '2d 3h', '2 days, 3:00:00', '2:03:00:00', '51:00:00', '2.125d'),
      ...all(2 * DAY + 3 * HOUR, 'P2DT3H', 'P0Y0M2DT3H0M0S', 'P2,125D'),
      ...all(14 * DAY, '2w', '2 weeks', 'P2W', '1wk 7d'),
      ...all(-1.5 * SECOND, '-1.5s', '−0:01.5', '-PT1.5S', '-1s 500ms'),
      ...all(0.25, '.25ms', '250us', '250µs', '250 μs', '250000ns'),
      ...all(0, '0', '0:00', 'PT0S', '-0s'),
      ['0.35 ns', new Exact('35e-8')],
    ]);
  });

  test('gives a clock after the word "day" its own sign', () => {
    expectRead('duration', [
      ...all(-HOUR, '-1 day, 23:00:00', '-1 days +23:00:00', '1 day -25:00:00', '-0 days -1:00:00'),
      ...all(
        -47 * HOUR,
        '-2 days, 1:00:00',
        '-1 days -23:00:00',
        '-1d 23:00:00',
        '-1 day 23 hours',
      ),
      ...all(HOUR, '-1 day, 25:00:00', '1 day -23:00:00'),
      ...all(0, '-1 day, 24:00:00'),
      ['-1 day, 23:59:59.999999', new Exact('-0.001')],
      ['-1.00001 days, 0:00:00.25', -DAY - 864 + 250],
      ...unreadable('1 day -3h', '1d -1:00:00', '-1 day, 23:00'),
    ]);
  });

  test("reads any of Python's timedeltas", () => {
    fc.assert(
      fc.property(fc.integer({ min: -999, max: 999 }), fc.nat(DAY - 1), (days, rest) => {
        const clock = new Date(rest).toISOString().slice(11, -1).replace(/^0/, '');
        expectRead('duration', [[`${days} days, ${clock}000`, days * DAY + rest]]);
      }),
    );
  });

  test('does not guess', () => {
    expectRead('duration', [
      ...unreadable('', 'h', '90', '1h 5', '3M', '2mo', '1y', '5m 1h', '1h 1h', '1,5h', '5 mss'),
      ...unreadable('1:5', '1:60', '1:005', '1.5:00', '1:00.5:00', '1:00:00:00:00', '2:30 PM'),
      ...unreadable('1d 02:03', '1h 2:03:04', `${'9'.repeat(19)}ns`, `${'9'.repeat(14)}w`),
      ...unreadable('P', 'PT', 'P1Y', 'P1M', 'P1H', 'PT1D', 'P1DT', 'PT1S1M', 'PT5'),
    ]);
  });

  test('adds any terms exactly', () => {
    const units = { w: 7 * DAY, d: DAY, h: HOUR, m: MINUTE, s: SECOND, ms: 1, us: 1e-3, ns: 1e-6 };
    const amount = fc.tuple(fc.nat(), fc.nat(9)).map(([n, places]) => new Exact(`${n}e-${places}`));
    const terms = fc
      .subarray(Object.keys(units), { minLength: 1 })
      .chain((names) => fc.tuple(...names.map((name) => fc.tuple(amount, fc.constant(name)))));
    fc.assert(
      fc.property(terms, (list) => {
        const text = list.map(([value, name]) => value.toFixed() + name).join(' ');
        const sum = Exact.sum(...list.map(([value, name]) => value.times(units[name])));
        expectRead('duration', [[text, sum]]);
      }),
    );
  });
});
