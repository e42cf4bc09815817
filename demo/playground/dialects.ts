import { orderBy, sort } from 'orderby-wasm';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortDocuments } from 'orderby-wasm/defra';
import { orderBy as lodashOrderBy } from 'orderby-wasm/lodash';
import { sortArray } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';

/** The fields are whatever the visitor typed. The library checks them, and its errors are shown. */
export type Specification = Readonly<Record<string, never>>;

export interface Dialect {
  readonly name: string;
  readonly call: string;
  readonly data: readonly object[];
  readonly specification: object;
  readonly run: (data: never[], specification: Specification) => unknown;
}

const PEAKS = [
  { id: 1, name: 'Denali', range: { name: 'Alaska' }, metres: 6190 },
  { id: 2, name: 'Aconcagua', range: { name: 'Andes' }, metres: 6961 },
  { id: 3, name: 'Kibo', range: null, metres: 5895 },
  { id: 4, name: 'Illimani', range: { name: 'Andes' }, metres: 6438 },
];

export const DIALECTS: readonly Dialect[] = [
  {
    name: 'AngularTS',
    call: 'orderBy(data, expression, reverse)',
    data: PEAKS,
    specification: { expression: ['range.name', '-metres'], reverse: false },
    run: (data, { expression, reverse }) => orderBy(data, expression, reverse),
  },
  {
    name: 'sort',
    call: 'sort(data, keys, options)',
    data: [{ file: 'page10.txt' }, { file: null }, { file: 'Page2.txt' }, { file: 'page1.txt' }],
    specification: { keys: [{ by: 'file', collation: 'natural' }], nulls: 'last', limit: 10 },
    run: (data, { keys, ...options }) => sort(data, keys, options),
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
    run: (data, { expression, descending }) => dartOrderBy(data, expression, descending),
  },
  {
    name: 'lodash',
    call: 'orderBy(data, iteratees, orders)',
    data: PEAKS,
    specification: { iteratees: ['range.name', 'metres'], orders: ['desc', 'asc'] },
    run: (data, { iteratees, orders }) => lodashOrderBy(data, iteratees, orders),
  },
];
