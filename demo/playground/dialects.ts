import { orderBy, sort } from 'orderby-wasm';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortDocuments } from 'orderby-wasm/defra';
import { orderBy as lodashOrderBy } from 'orderby-wasm/lodash';
import { sortArray, sortDocuments as findSorted } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';
import { withIntl } from './with-intl.js';

/** The fields are whatever the visitor typed. The library checks them, and its errors are shown. */
export type Specification = Readonly<Record<string, never>>;

export interface Dialect {
  readonly name: string;
  readonly call: string;
  readonly data: readonly object[];
  readonly specification: object;
  /**
   * Given for a call that takes no options, and so cannot refuse a misspelt one: the field with its
   * keys. Its example has every field that is allowed.
   */
  readonly keysField?: string;
  /** A warning for data with integers that only a bigint holds. */
  readonly onBigInts?: string;
  readonly run: (data: never[], specification: Specification) => unknown;
}

const PEAKS = [
  { id: 1, name: 'Denali', range: { name: 'Alaska' }, metres: 6190 },
  { id: 2, name: 'Aconcagua', range: { name: 'Andes' }, metres: 6961 },
  { id: 3, name: 'Kibo', range: null, metres: 5895 },
  { id: 4, name: 'Illimani', range: { name: 'Andes' }, metres: 6438 },
];

const runSort: Dialect['run'] = (data, { keys, ...options }) =>
  sort(data, withIntl(keys), withIntl(options));

export const DIALECTS: readonly Dialect[] = [
  {
    name: 'AngularTS',
    call: 'orderBy(data, expression, reverse)',
    data: PEAKS,
    specification: { expression: ['range.name', '-metres'], reverse: false },
    keysField: 'expression',
    onBigInts:
      'Integers beyond 2⁵³ are given as bigints, which orderBy puts before all other numbers.',
    run: (data, { expression, reverse }) => orderBy(data, expression, reverse),
  },
  {
    name: 'sort',
    call: 'sort(data, keys, options)',
    data: [{ file: 'page10.txt' }, { file: null }, { file: 'Page2.txt' }, { file: 'page1.txt' }],
    specification: { keys: [{ by: 'file', collation: 'natural' }], nulls: 'last', limit: 10 },
    run: runSort,
  },
  {
    name: 'MongoDB',
    call: 'sortArray({ input: data, sortBy }, options)',
    data: PEAKS,
    specification: { sortBy: { 'range.name': 1, metres: -1 }, collation: { locale: 'en' } },
    run: (input, { sortBy, ...options }) => sortArray({ input, sortBy }, options),
  },
  {
    name: 'Hasura NDC',
    call: 'orderRows(data, order_by, options)',
    data: PEAKS,
    specification: {
      order_by: {
        elements: [
          {
            order_direction: 'desc',
            target: {
              type: 'aggregate',
              aggregate: { type: 'star_count' },
              path: [{ relationship: 'routes', arguments: {} }],
            },
          },
        ],
      },
      relationships: {
        routes: {
          relationship_type: 'array',
          target_collection: 'routes',
          column_mapping: { id: ['peak'] },
          arguments: {},
        },
      },
      collections: { routes: [{ peak: 3 }, { peak: 2 }, { peak: 3 }] },
    },
    run: (data, { order_by, ...options }) => orderRows(data, order_by, options),
  },
  {
    name: 'DefraDB',
    call: 'sortDocuments(data, sort, options)',
    data: PEAKS,
    specification: { sort: { range: { name: 'DESC' }, metres: 'ASC' }, limit: 3 },
    run: (data, { sort: order, ...options }) => sortDocuments(data, order, options),
  },
  {
    name: 'AngularDart',
    call: 'orderBy(data, expression, descending)',
    data: PEAKS,
    specification: { expression: 'name.length', descending: true },
    keysField: 'expression',
    run: (data, { expression, descending }) => dartOrderBy(data, expression, descending),
  },
  {
    name: 'lodash',
    call: 'orderBy(data, iteratees, orders)',
    data: PEAKS,
    specification: { iteratees: ['range.name', 'metres'], orders: ['desc', 'asc'] },
    keysField: 'iteratees',
    run: (data, { iteratees, orders }) => lodashOrderBy(data, iteratees, orders),
  },
  {
    name: 'MongoDB find',
    call: 'sortDocuments(data, sort, options)',
    data: [
      { id: 1, camps: [{ metres: 4300 }, { metres: 5200 }] },
      { id: 2, camps: [{ metres: 3400 }, { metres: 5900 }] },
      { id: 3, camps: [] },
      { id: 4, camps: [{ metres: 4700 }] },
    ],
    specification: { sort: { 'camps.metres': -1 }, skip: 0, limit: 3 },
    run: (data, { sort: order, ...options }) => findSorted(data, order, options),
  },
  {
    name: 'PostgreSQL',
    call: 'sort(data, keys, options)',
    data: [
      { id: 1, total: '9.50' },
      { id: 2, total: null },
      { id: 3, total: '10.00' },
      { id: 4, total: '9.5' },
    ],
    specification: {
      keys: [{ by: 'total', as: 'number', direction: 'desc' }, 'id'],
      nulls: 'highest',
    },
    run: runSort,
  },
  {
    name: 'Sizes and durations',
    call: 'sort(data, keys, options)',
    data: [
      { id: 1, size: '1.2 GB', length: '1:04:10' },
      { id: 2, size: '870 MB', length: '2h 5m' },
      { id: 3, size: '1200 MB', length: '38:02' },
      { id: 4, size: '64 KiB', length: 'PT9S' },
    ],
    specification: {
      keys: [
        { by: 'size', as: 'bytes' },
        { by: 'length', as: 'duration' },
      ],
    },
    run: runSort,
  },
  {
    name: 'Formatted text',
    call: 'sort(data, keys, options)',
    data: [
      { id: 1, views: '4.1M', posted: 'Nov 3, 2031' },
      { id: 2, views: '950', posted: 'Jan 20, 2032' },
      { id: 3, views: '12K', posted: 'Apr 1, 2030' },
      { id: 4, views: '4.1M', posted: 'Feb 9, 2031' },
    ],
    specification: {
      keys: [
        { by: '-views', as: { 'Intl.NumberFormat': ['en', { notation: 'compact' }] } },
        { by: 'posted', as: { 'Intl.DateTimeFormat': ['en', { dateStyle: 'medium' }] } },
      ],
    },
    run: runSort,
  },
];
