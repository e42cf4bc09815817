import type { Core } from '../bridge/core.js';
import { type Numeral, NumeralReader } from './numeral-reader.js';
import type { TextFormat } from '../bridge/protocol.js';
import { sharedCore } from '../runtime/shared-core.js';

const readers = /* @__PURE__ */ new WeakMap<Core, NumeralReader>();

function sharedReader(): NumeralReader {
  const core = sharedCore();
  let reader = readers.get(core);
  if (reader === undefined) readers.set(core, (reader = new NumeralReader(core)));
  return reader;
}

export function isInFormat(text: string, format: TextFormat): boolean {
  return sharedReader().parse(text, format);
}

export function readNumeral(text: string, format: TextFormat): Numeral | undefined {
  const reader = sharedReader();
  return reader.parse(text, format) ? reader.spell() : undefined;
}
