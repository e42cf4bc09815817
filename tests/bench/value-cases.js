// Numbers and dates in text, and decimal classes, made from the cities' figures.

import Big from 'big.js';
import BigNumber from 'bignumber.js';
import Decimal from 'decimal.js';
import { sort } from 'orderby-wasm';
import { seeded, shuffled } from '../support/random.js';
import { race } from './feature-cases.js';

const longitudeOf = (city) => city.loc.coordinates[0];
const amountOf = (city) => (city.population + Math.abs(longitudeOf(city))).toFixed(2);
/** Some fifty years of instants. */
const timeOf = (city) => new Date(1.2e12 + longitudeOf(city) * 4.4e9 + city.population);

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
const german = new Intl.DateTimeFormat('de', { dateStyle: 'medium', timeZone: 'UTC' });

const american = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

const FACTORS = { K: 1e3, M: 1e6, B: 1, kB: 1e3, MB: 1e6, GB: 1e9, KiB: 2 ** 10, MiB: 2 ** 20 };
const SIZE_UNITS = Object.keys(FACTORS).slice(2);
const MILLISECONDS = { d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };

/** An eighth is exact as a double, so that both sides find the same ties. */
const sizeOf = (city) => `${(city.population % 8000) / 8} ${SIZE_UNITS[city.cityId % 6]}`;
const secondsOf = (city) => Math.abs(Math.round(longitudeOf(city) * 400));
const clockOf = (seconds) =>
  new Date(seconds * 1000).toISOString().slice(11, 19).replace(/^00:/, '');
const termsOf = (seconds) =>
  `${(seconds / 3600) | 0}h ${((seconds / 60) | 0) % 60}m ${seconds % 60}s`;

function parseTerms(text) {
  let sum = 0;
  for (const term of text.split(' ')) {
    const unit = term.endsWith('ms') ? 'ms' : term.at(-1);
    sum += parseFloat(term) * MILLISECONDS[unit];
  }
  return sum;
}

/** The option, a city's text, and how JavaScript alone would read it. */
const TEXTS = {
  "'number'": ['number', (city) => String(longitudeOf(city)), Number],
  'Intl.NumberFormat': [
    dollars,
    (city) => dollars.format(amountOf(city)),
    (text) => Number(text.replace(/[$,]/g, '')),
  ],
  "'date'": ['date', (city) => timeOf(city).toISOString(), Date.parse],
  'Intl.DateTimeFormat': [
    german,
    (city) => german.format(timeOf(city)),
    (text) => Date.parse(`${text.slice(6)}-${text.slice(3, 5)}-${text.slice(0, 2)}`),
  ],
  'names of months': [american, (city) => american.format(timeOf(city)), Date.parse],
  'compact numbers': [
    compact,
    (city) => compact.format(city.population),
    (text) => Math.round(parseFloat(text) * (FACTORS[text.at(-1)] ?? 1)),
  ],
  "'bytes'": [
    'bytes',
    sizeOf,
    (text) => parseFloat(text) * FACTORS[text.slice(text.indexOf(' ') + 1)],
  ],
  "'duration', clocks": [
    'duration',
    (city) => clockOf(secondsOf(city)),
    (text) => text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0),
  ],
  "'duration', units": ['duration', (city) => termsOf(secondsOf(city)), parseTerms],
};

const DECIMALS = {
  'decimal.js': [Decimal, (a, b) => a.value.cmp(b.value)],
  'bignumber.js': [BigNumber, (a, b) => a.value.comparedTo(b.value)],
  'big.js': [Big, (a, b) => a.value.cmp(b.value)],
};

export function valueCases({ cities }) {
  // As from a reply, and then no longer in the order of their places in memory.
  const rowsOf = (textOf, revive = (text) => text) => {
    const texts = JSON.parse(JSON.stringify(cities.map(textOf)));
    return shuffled(
      texts.map((text, id) => ({ id, value: revive(text) })),
      seeded(2),
    );
  };
  const textCase = (as, textOf, parse) => () => {
    const rows = rowsOf(textOf);
    const byHand = (given) =>
      given
        .map((row) => ({ row, key: parse(row.value) }))
        .sort((a, b) => a.key - b.key)
        .map(({ row }) => row);
    return race(rows, byHand(rows), {
      ours: (given) => sort(given, { by: 'value', as }),
      'parse, then sort': byHand,
    });
  };
  const decimalCase = (Class, compare) => () => {
    const rows = rowsOf(amountOf, (text) => new Class(text));
    return race(rows, rows.toSorted(compare), {
      ours: (given) => sort(given, 'value'),
      toSorted: (given) => given.toSorted(compare),
    });
  };
  const casesOf = (group, table, caseOf) =>
    Object.entries(table).map(([name, setting]) => ({
      group,
      name,
      rows: cities.length,
      run: caseOf(...setting),
    }));
  return [...casesOf('as', TEXTS, textCase), ...casesOf('decimals', DECIMALS, decimalCase)];
}
