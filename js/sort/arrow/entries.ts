import type { GivenChunk } from './chunk.js';

export interface EntryRange {
  readonly firstEntry: number;
  readonly entryCount: number;
}

/** The chunks of all of a vector's dictionaries, as one column. */
export class Entries {
  readonly chunks: GivenChunk[] = [];
  /** By chunk, and once more at the end: how many entries come before it. */
  private readonly starts = [0];
  private readonly places = new Map<GivenChunk, number>();

  /** A dictionary that repeats or extends an earlier one, as a delta does, shares its entries. */
  add(dictionary: readonly GivenChunk[]): EntryRange {
    const { chunks, starts, places } = this;
    let place = places.get(dictionary[0]) ?? chunks.length;
    if (dictionary.some((chunk, i) => (chunks.at(place + i) ?? chunk) !== chunk))
      place = chunks.length;
    places.set(dictionary[0], place);
    for (const chunk of dictionary.slice(chunks.length - place))
      starts.push(starts[chunks.push(chunk) - 1] + chunk.length);
    const firstEntry = starts[place];
    return { firstEntry, entryCount: starts[place + dictionary.length] - firstEntry };
  }
}
