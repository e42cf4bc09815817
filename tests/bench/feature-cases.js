// sort and the dialects, each beside what one would otherwise use.

import { Aggregator } from 'mingo';
import { orderBy as naturalOrderBy } from 'natural-orderby';
import { sort } from 'orderby-wasm';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortDocuments } from 'orderby-wasm/defra';
import { sortArray } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';
import { compareCodePoints, compareNatural } from '../support/references.js';
import { seeded } from '../support/random.js';
import { measure, sameItems, sameItemsInAnyOrder } from './measure.js';

/** `runs` gives each contestant as a function, or as a function and its own check. */
export function race(input, expected, runs) {
  const contestants = Object.entries(runs).map(([name, entry]) => {
    const [run, check = (output) => sameItems(output, expected)] = [entry].flat();
    return { name, run, check };
  });
  return measure(contestants, [input]);
}

function sortCases(cities) {
  const collated = (locale) => () => {
    const collation = new Intl.Collator(locale);
    const { compare } = collation;
    const native = (rows) => rows.toSorted((a, b) => compare(a.name, b.name));
    return race(cities, native(cities), {
      ours: (rows) => sort(rows, { by: 'name', collation }),
      toSorted: native,
    });
  };
  return {
    'Intl.Collator, en': collated('en'),
    'Intl.Collator, cs': collated('cs'),
    'natural order': () =>
      race(
        cities,
        cities.toSorted((a, b) => compareNatural(a.name, b.name)),
        {
          ours: (rows) => sort(rows, { by: 'name', collation: 'natural' }),
          'natural-orderby': [
            (rows) => naturalOrderBy(rows, (row) => row.name),
            (output) => sameItemsInAnyOrder(output, cities),
          ],
        },
      ),
  };
}

function dialectCase(cities, fields) {
  return () => {
    const names = Object.keys(fields);
    const signed = names.map((name) => (fields[name] < 0 ? `-${name}` : name));
    const directions = Object.fromEntries(
      names.map((name) => [name, fields[name] < 0 ? 'desc' : 'asc']),
    );
    const elements = names.map((name) => ({
      order_direction: directions[name],
      target: { type: 'column', name, path: [] },
    }));
    const expected = cities.toSorted((a, b) => {
      for (const name of names) {
        const result =
          typeof a[name] === 'string' ? compareCodePoints(a[name], b[name]) : a[name] - b[name];
        if (result) return result * fields[name];
      }
      return 0;
    });
    const pipeline = new Aggregator([
      { $project: { sorted: { $sortArray: { input: '$rows', sortBy: fields } } } },
    ]);
    return race(cities, expected, {
      mongo: (rows) => sortArray({ input: rows, sortBy: fields }),
      ndc: (rows) => orderRows(rows, { elements }),
      defra: (rows) => sortDocuments(rows, directions),
      dart: (rows) => dartOrderBy(rows, signed),
      mingo: [
        (rows) => pipeline.run([{ rows }])[0].sorted,
        (output) =>
          output.length === expected.length &&
          output.every((row, i) => names.every((name) => row[name] === expected[i][name])),
      ],
    });
  };
}

function joinCase(authorCount) {
  return () => {
    const random = seeded(authorCount);
    const authors = Array.from({ length: authorCount }, (_, id) => ({ id }));
    const articles = Array.from({ length: 10 * authorCount }, (_, id) => ({
      id,
      author_id: Math.floor(random() * authorCount),
      views: Math.floor(random() * 1e4),
    }));
    const relationships = {
      articles: {
        column_mapping: { id: ['author_id'] },
        relationship_type: 'array',
        target_collection: 'articles',
        arguments: {},
      },
    };
    const aggregate = { type: 'single_column', column: 'views', function: 'sum' };
    const order = {
      elements: [
        {
          order_direction: 'desc',
          target: {
            type: 'aggregate',
            aggregate,
            path: [{ relationship: 'articles', arguments: {} }],
          },
        },
      ],
    };
    const byHand = (rows) => {
      const views = new Map();
      for (const article of articles)
        views.set(article.author_id, (views.get(article.author_id) ?? 0) + article.views);
      return rows
        .map((row) => ({ row, total: views.get(row.id) ?? 0 }))
        .sort((a, b) => b.total - a.total)
        .map(({ row }) => row);
    };
    return race(authors, byHand(authors), {
      ours: (rows) => orderRows(rows, order, { collections: { articles }, relationships }),
      'by hand': byHand,
    });
  };
}

export function featureCases({ cities }) {
  const rows = cities.length;
  return [
    ...Object.entries(sortCases(cities)).map(([name, run]) => ({ group: 'sort', name, rows, run })),
    {
      group: 'dialects',
      name: 'cities by population',
      rows,
      run: dialectCase(cities, { population: 1 }),
    },
    { group: 'dialects', name: 'cities by name', rows, run: dialectCase(cities, { name: 1 }) },
    {
      group: 'dialects',
      name: 'cities by country, -population',
      rows,
      run: dialectCase(cities, { country: 1, population: -1 }),
    },
    { group: 'join', name: 'authors by a sum over their articles', rows: 1e4, run: joinCase(1e4) },
  ];
}
