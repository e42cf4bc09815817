import type { ReadBlock } from '../../engine/bridge/block.js';
import { encodedKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/key-rules.js';
import { TextFormat } from '../../engine/bridge/protocol.js';
import { codedError } from '../../engine/common/errors.js';
import { prefetch } from '../../engine/common/prefetch.js';
import type { Snapshot } from '../../engine/common/snapshot.js';
import { fieldOf, isArray, isDate, isRecord } from '../../engine/common/values.js';
import { JSON_ENCODING, PARSED_JSON_ENCODING } from '../../engine/encodings/json-encoding.js';
import { fieldGetter, fieldReader } from '../../engine/reading/field-reader.js';
import type { ReadUnusual } from '../../engine/reading/read-property.js';
import { type Getter, valueReader, valuesOf } from '../../engine/reading/readers.js';
import { isInFormat } from '../../engine/extras/read-numeral.js';
import type { Plan, SortField } from './read-plan.js';

const ID_FIELDS = ['_docID', '_key', '_id', 'id'];

function defaultIdReader(documents: Snapshot): ReadBlock {
  return ({ size, first, picks, values }) => {
    for (let i = 0; i < size; i++) values[i] = documents.at(picks ? picks[i] : first + i);
    prefetch(values, 0, size);
    for (let i = 0; i < size; i++) {
      const document = values[i];
      values[i] = isRecord(document)
        ? (document._docID ?? document._key ?? document._id ?? document.id)
        : undefined;
    }
    return 0;
  };
}

function idFieldOf(document: unknown): string | undefined {
  return ID_FIELDS.find((name) => (fieldOf(document, name) ?? null) !== null);
}

function firstPresent(documents: Snapshot, get: Getter): unknown {
  let value: unknown;
  for (let row = 0; row < documents.length; row++) {
    value = get(documents.at(row));
    if (value !== null && value !== undefined) break;
  }
  return value;
}

function isIdField(documents: Snapshot, { path }: SortField, idField: string | undefined): boolean {
  if (path.length !== 1) return false;
  if (idField !== undefined) return path[0] === idField;
  return (
    ID_FIELDS.includes(path[0]) &&
    documents.parts.every((part) => part.every((document) => idFieldOf(document) === path[0]))
  );
}

function arrayRefusal({ path, descending }: SortField, arrayAt: number): Error {
  const sort = path
    .slice(arrayAt + 1)
    .reduceRight((inner, name) => `{ ${name}: ${inner} }`, descending ? `'DESC'` : `'ASC'`);
  const allowed = path
    .slice(0, arrayAt + 1)
    .reduceRight((inner, name) => `nested: { ${name}: { ${inner} } }`, `sort: ${sort}`);
  return codedError(
    TypeError,
    'ARRAY_SUB_OBJECT',
    `Cannot sort by ${path.join('.')}: ${path[arrayAt]} is an array, so it has no one value to sort its parent by. ` +
      `Sort the array itself with the option { ${allowed} }`,
  );
}

function isInstant(value: unknown): boolean {
  return typeof value === 'string' ? isInFormat(value, TextFormat.Rfc3339Date) : isDate(value);
}

function plainKey(read: ReadBlock, descending: boolean): Key {
  return encodedKey(read, JSON_ENCODING, packRules({ descending }));
}

function keyFor(documents: Snapshot, field: SortField, index: number): Key {
  const { descending } = field;
  const readField: ReadUnusual = (holder, name, level) => {
    if (level > 0 && isArray(holder)) throw arrayRefusal(field, level - 1);
    return fieldOf(holder, name);
  };
  const get = fieldGetter(field.path, readField);
  if (isInstant(firstPresent(documents, get))) {
    const values = valuesOf(documents, get);
    const rules = packRules({ descending, format: TextFormat.Rfc3339Date });
    return values.every((value) => value === null || value === undefined || isInstant(value))
      ? encodedKey(valueReader(values), PARSED_JSON_ENCODING, rules)
      : plainKey(valueReader(values), descending);
  }
  // A later key is read only where rows tie, but an array on its path is refused regardless.
  if (field.path.length > 1 && index > 0)
    return plainKey(valueReader(valuesOf(documents, get)), descending);
  return plainKey(fieldReader(documents, field.path, readField), descending);
}

export function keysFor(documents: Snapshot, { fields, idField }: Plan): Key[] {
  const keys: Key[] = [];
  for (const [index, field] of fields.entries()) {
    keys.push(keyFor(documents, field, index));
    if (isIdField(documents, field, idField)) return keys;
  }
  const readId =
    idField === undefined ? defaultIdReader(documents) : fieldReader(documents, [idField], fieldOf);
  return [...keys, plainKey(readId, false)];
}
