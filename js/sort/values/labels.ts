import type { ReadBlock } from '../../engine/bridge/block.js';
import { isDate } from '../../engine/common/values.js';

/** Stands for a value that the option `order` names. */
export class Listed {
  constructor(readonly place: number) {}
}

/** What is missing anyway has one identity, and a bigint has that of an equal number. */
function identityOf(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return value === undefined || Number.isNaN(value) ? null : value;
}

/** The values that the options `order` and `missing` name. */
export class Labels {
  private readonly values = new Map<unknown, Listed | null>();
  private readonly times = new Map<unknown, Listed | null>();

  constructor(order: readonly unknown[], missing: readonly unknown[]) {
    for (const value of missing) this.set(value, null);
    // Backwards, so that a repeated value keeps its first place.
    for (let place = order.length - 1; place >= 0; place--)
      this.set(order[place], new Listed(place));
  }

  /** The value as it is to be sorted: its Listed, null, or itself. */
  replace(value: unknown): unknown {
    const found =
      this.times.size > 0 && isDate(value)
        ? this.times.get(value.getTime())
        : this.values.get(identityOf(value));
    return found === undefined ? value : found;
  }

  replacing(read: ReadBlock): ReadBlock {
    return (block) => {
      const { size, doubles, values } = block;
      const numbers = read(block);
      for (let i = 0; i < size; i++) values[i] = this.replace(i < numbers ? doubles[i] : values[i]);
      return 0;
    };
  }

  private set(value: unknown, replacement: Listed | null): void {
    if (isDate(value)) this.times.set(value.getTime(), replacement);
    else this.values.set(identityOf(value), replacement);
  }
}
