// Compiled against the installed package by types.test.js, and never run.

import type { QueryRequest, SchemaResponse } from '@hasura/ndc-sdk-typescript';
import type { Column } from '@uwdata/flechette';
import type { Float64, Vector } from 'apache-arrow';
import type { Vector as Vector15 } from 'apache-arrow-15';
import type { Int32 } from 'bson';
import type { GraphQLResolveInfo } from 'graphql';
import type { GraphQLResolveInfo as Info15 } from 'graphql-15';
import type { GraphQLResolveInfo as Info17 } from 'graphql-17';
import type _ from 'lodash';
import { comparator, init, orderBy, type Path, sort, sortIndices } from 'orderby-wasm';
import { register } from 'orderby-wasm/angular';
import { withFastSort } from 'orderby-wasm/angular-material';
import { sortAsync } from 'orderby-wasm/async';
import { orderBy as dartOrderBy } from 'orderby-wasm/dart';
import { sortArgument, sortDocuments } from 'orderby-wasm/defra';
import { orderBy as lodashOrderBy, sortBy } from 'orderby-wasm/lodash';
import orderByModule from 'orderby-wasm/lodash/orderBy';
import sortByModule from 'orderby-wasm/lodash/sortBy';
import { sortArray, sortDocuments as findSorted } from 'orderby-wasm/mongo';
import { orderRows } from 'orderby-wasm/ndc';
import { type SortedView, sortedView, type ViewSnapshot } from 'orderby-wasm/view';

interface Row {
  name: string;
  address?: { city: string };
}

declare const rows: readonly Row[];
declare const maybeRows: Row[] | null;
declare const byName: Record<string, Row>;
declare const fromUrl: string;
declare const schema: SchemaResponse;
declare const request: QueryRequest;
declare const info: GraphQLResolveInfo | Info15 | Info17;
declare const vector: Vector<Float64> | Vector15 | Column<string>;
declare const strength: Int32;
declare const angular: typeof import('@angular-wave/angular.ts').angular;

export const sorted: Row[][] = [
  orderBy(rows, ['name', (row) => row.address?.city], true, (a, b) => a.index - b.index),
  sort(new Set(rows), [fromUrl, { by: 'address.city', collation: new Intl.Collator() }], {
    limit: 1,
  }),
  sort(rows, [0, ['address', 'city'], { by: 'name', direction: '', order: ['a'], missing: [''] }]),
  sort(rows, { by: 'name', as: new Intl.NumberFormat(), direction: 'DESC' }, { missing: [-1] }),
  dartOrderBy(rows, (row) => row.name),
  lodashOrderBy(maybeRows, ['address.city', (row) => row.name], ['asc', false]),
  lodashOrderBy(byName, (row) => row.name, 'desc'),
  sortBy(rows, 'name', [{ address: { city: 'Oslo' } }, ['name', 1], (row) => row.name]),
  sortBy(byName, (row) => row.address?.city),
  sortArray(
    { input: rows, sortBy: { name: 1 } },
    { collation: { locale: 'en', strength, version: '57.1' } },
  ),
  findSorted(rows, { 'address.city': -1 }, { collation: { locale: 'en' }, skip: 1, limit: 2 }),
  [...rows].sort(comparator(['-name', (row) => row.address?.city], { nulls: 'highest' })),
  sortDocuments(rows, sortArgument(info)),
  orderRows(rows, request.query.order_by, {
    relationships: request.collection_relationships,
    variables: request.variables?.[0],
    limit: request.query.limit,
    backtracking: false,
    schema,
    collection: request.collection,
  }),
];
export const order: Uint32Array = sortIndices([
  vector,
  { values: [1], direction: 'desc', as: 'date' },
  { values: ['1 kB'], as: 'bytes' },
]);
export const moduleName: string = register(angular, { nulls: 'last' });
export const started: Promise<void> = init();
export const path: Path<Row> = 'address.city';

export const asLodash: Pick<typeof _, 'orderBy' | 'sortBy'> = { orderBy: lodashOrderBy, sortBy };
export const asModules: typeof asLodash = { orderBy: orderByModule, sortBy: sortByModule };
export const later: Promise<Row[]> = sortAsync(rows, ['-name', (row) => row.address?.city], {
  limit: 9,
  signal: new AbortController().signal,
  onProgress: (fraction) => fraction.toFixed(2),
});
export const view: SortedView<Row> = sortedView(rows, ['-name', { by: 'address.city' }], {
  id: 'name',
  filter: (row) => row.address,
});
view.sortBy((row) => row.name, { collation: new Intl.Collator() });
export const shown: (Row | undefined)[] = [...view, view.at(-1), view.get('Oslo')];
export const stop: () => void = view.subscribe(() => view.version);
export const page: ViewSnapshot<Row> = view.snapshot(view.lowerBound({ address: {} }, 1));
export const removed: number = view.remove(['Oslo']);
view.update({ remove: new Set(['Oslo']), upsert: page.rows });
view.setRows(rows);

// @ts-expect-error lodash has no such order
lodashOrderBy(rows, 'name', 'up');
// @ts-expect-error that is no data source
withFastSort(rows);
// @ts-expect-error a controller is no signal
void sortAsync(rows, 'name', { signal: new AbortController() });
// @ts-expect-error a view has no page
sortedView(rows, 'name', { limit: 1 });
// @ts-expect-error neither has a comparator
comparator('name', { limit: 1 });
// @ts-expect-error a name is text
view.upperBound({ name: 1 });
// @ts-expect-error that is no row
view.upsert([{ age: 1 }]);
// @ts-expect-error null passes through
export const notNull: Row[] = orderBy(maybeRows, 'name');
// @ts-expect-error there is no such direction
sort(rows, { by: 'name', direction: 'up' });
// @ts-expect-error a row has no age
orderBy(rows, (row) => row.age);
