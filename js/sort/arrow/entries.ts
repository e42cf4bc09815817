import type { EntryRange, GivenChunk } from './chunk.js';

/**
 * Lays a vector's dictionaries out as one column, in `chunks`. One that repeats or extends an earlier
 * one, as a delta does, shares its entries.
 */
export function entryPlacer(
  chunks: GivenChunk[],
): (dictionary: readonly GivenChunk[]) => EntryRange {
  // By chunk, and once more at the end: how many entries come before it.
  const starts = [0];
  const places = new Map<GivenChunk, number>();
  return (dictionary) => {
    let place = places.get(dictionary[0]) ?? chunks.length;
    if (dictionary.some((chunk, i) => (chunks.at(place + i) ?? chunk) !== chunk))
      place = chunks.length;
    places.set(dictionary[0], place);
    for (const chunk of dictionary.slice(chunks.length - place))
      starts.push(starts[chunks.push(chunk) - 1] + chunk.length);
    return [starts[place], starts[place + dictionary.length]];
  };
}
