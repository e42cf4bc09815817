import { splitSign } from '../../engine/common/signed.js';

/** One way to understand a key. */
export interface Spelling {
  readonly names: readonly string[];
  readonly descending: boolean;
}

/** A longer path is tried only with all of its dots as steps, and with none. */
const MAX_REGROUPED_NAMES = 5;
const STEP = /\[(?:"([^"]*)"|'([^']*)'|([^[\]]*))\]|([^.[]+)/g;

function* groupingsOf(names: readonly string[]): Generator<readonly string[]> {
  if (names.length < 2 || names.length > MAX_REGROUPED_NAMES) {
    yield names;
    if (names.length > 1) yield [names.join('.')];
    return;
  }
  for (let size = 1; size <= names.length; size++) {
    const first = names.slice(0, size).join('.');
    for (const rest of groupingsOf(names.slice(size))) yield [first, ...rest];
  }
}

export function plainSpelling(path: string): Spelling {
  const { descending, rest } = splitSign(path);
  return { names: rest === '' ? [] : rest.split('.'), descending };
}

/** The other things that a path may mean: its dots or its sign as part of a name, and brackets as steps. */
export function* otherSpellings(path: string): Generator<Spelling> {
  const { descending, rest } = splitSign(path);
  for (const text of new Set([rest, path])) {
    const [plain, ...regrouped] = groupingsOf(text.split('.'));
    const steps = Array.from(text.matchAll(STEP), (match) => match.slice(1).join(''));
    const bracketed = text.includes(']') && steps.length > 0 ? groupingsOf(steps) : [];
    for (const names of [...(text === rest ? [] : [plain]), ...regrouped, ...bracketed])
      yield { names, descending: descending && text === rest };
  }
}
