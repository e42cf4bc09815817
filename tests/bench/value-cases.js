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
