import type { Arena } from './arena.js';
import type { Block } from './block.js';
import type { ColumnTarget } from './column-target.js';
import { lengthOf } from './encode-text.js';
import { Exchange, type TextEncoding } from './protocol.js';

/** The block's words then serve as scratch space, and the slices go straight to the core. */
function copyLater(
  target: ColumnTarget,
  arena: Arena,
  block: Block,
  units: number,
  encoding: TextEncoding,
): void {
  const { index, words: slices } = block;
  const texts = block.values.slice() as string[];
  const places = block.textPlaces.slice(0, block.textCount);
  arena.later(units, () => {
    arena.appendTexts(texts, places, places.length, units, encoding, slices);
    const { words } = target.core.views;
    const at = (target.get(Exchange.Values) >>> 2) + 2 * index;
    for (const place of places) {
      words[at + 2 * place] = slices[2 * place];
      words[at + 2 * place + 1] = slices[2 * place + 1];
    }
  });
}

/** Copies a block's strings into the arena and gives them their slices, now or when the arena finishes. */
export function copyTexts(
  target: ColumnTarget,
  arena: Arena,
  block: Block,
  encoding: TextEncoding,
): void {
  const { textCount: count, textPlaces: places } = block;
  const texts = block.values as string[];
  let units = 0;
  for (let i = 0; i < count; i++) units += lengthOf(texts[places[i]]);
  arena.count(units);
  if (arena.isCrowded) copyLater(target, arena, block, units, encoding);
  else arena.appendTexts(texts, places, count, units, encoding, block.words);
}
