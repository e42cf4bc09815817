import { orderRows } from 'orderby-wasm/ndc';
import { aggregate, desc, relationship, STAR_COUNT, step } from './ndc-requests.js';

/**
 * The items, each with an `id`, that a predicate accepts. They count 1 and the others 0, so they come
 * before a row that joins nothing.
 */
export function itemsPassing(items, predicate, options) {
  const none = { id: -1 };
  const elements = [desc(aggregate(STAR_COUNT, step('itself', { predicate })))];
  const sorted = orderRows(
    [none, ...items],
    { elements },
    {
      ...options,
      collections: { ...options?.collections, items },
      relationships: { ...options?.relationships, itself: relationship('items', { id: ['id'] }) },
    },
  );
  return sorted.slice(0, sorted.indexOf(none));
}
