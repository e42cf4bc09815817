import { isRow } from '../data/table.js';
import { parseExactly } from '../files/json/parse-exactly.js';
import { messageOf } from '../format.js';
import { DIALECTS, type Specification } from './dialects.js';

/** What the visitor has typed in a tab. */
export interface Draft {
  readonly tab: number;
  readonly data: string;
  readonly specification: string;
}

function parseField(label: string, text: string): unknown {
  try {
    return parseExactly(text);
  } catch (cause) {
    throw new Error(`${label}: ${messageOf(cause)}`, { cause });
  }
}

export function parseDraft(draft: Draft): { data: never[]; specification: Specification } {
  const data = parseField('Data', draft.data) as never[];
  const specification = parseField('Specification', draft.specification);
  if (!isRow(specification)) throw new Error('The specification must be an object.');

  const dialect = DIALECTS[draft.tab];
  const allowed = Object.keys(dialect.specification);
  const unknown = Object.keys(specification).find((name) => !allowed.includes(name));
  if (dialect.keysField !== undefined && unknown !== undefined) {
    throw new Error(
      `Unknown field "${unknown}" in the specification; allowed: ${allowed.join(', ')}`,
    );
  }
  return { data, specification: specification as Specification };
}
