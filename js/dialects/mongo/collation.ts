import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { codedError, describe, mustBe } from '../../engine/common/errors.js';
import { fromEscapes } from '../../engine/common/from-escapes.js';
import { type Fields, isRecord } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { BAD_VALUE, numberOf } from './bson-types.js';

/** MongoDB's collation document, as far as `Intl.Collator` can honour it. */
export interface MongoCollation<Strength = number> {
  readonly locale: string;
  /** 1, 2 or 3. */
  readonly strength?: Strength | undefined;
  readonly caseLevel?: boolean | undefined;
  /** 'upper', 'lower' or 'off'. */
  readonly caseFirst?: string | undefined;
  readonly numericOrdering?: boolean | undefined;
  /** 'non-ignorable' or 'shifted'. */
  readonly alternate?: string | undefined;
  /** Only 'punct'. */
  readonly maxVariable?: string | undefined;
  /** Only the locale's own setting. */
  readonly backwards?: boolean | undefined;
  /** Text is always normalised. */
  readonly normalization?: boolean | undefined;
  /** The version of ICU that a server reports. The host's own decides the order. */
  readonly version?: string | undefined;
}

/** A collation as a call takes it: as the driver types it, or as the server reports it. */
export type CollationOption =
  | MongoCollation<number | bigint | { readonly _bsontype: string }>
  | Record<string, never>
  | null
  | undefined;

const BOOLEAN = [true, false];
const CHOICES = /* @__PURE__ */ new Map<string, readonly unknown[]>([
  ['strength', [1, 2, 3]],
  ['caseLevel', BOOLEAN],
  ['caseFirst', ['upper', 'lower', 'off']],
  ['numericOrdering', BOOLEAN],
  ['alternate', ['non-ignorable', 'shifted']],
  ['maxVariable', ['punct']],
  ['backwards', BOOLEAN],
  ['normalization', BOOLEAN],
]);

/** The server has these too. They can be taken where no field has any effect. */
const BEYOND_INTL = /* @__PURE__ */ new Map<string, readonly unknown[]>([
  ['strength', [4, 5]],
  ['maxVariable', ['space']],
]);

/** ICU's long names for variants, where BCP 47 has shorter ones. */
const VARIANTS = /* @__PURE__ */ new Map([
  ['phonebook', 'phonebk'],
  ['traditional', 'trad'],
  ['dictionary', 'dict'],
  ['gb2312han', 'gb2312'],
]);

/**
 * A host's nearest collation, where its name for one does not give the order of the server's ICU 57.
 * A variant in the tag is dropped by a host that lacks it, where one after `@` would be refused.
 */
const STAND_INS = /* @__PURE__ */ new Map([
  // These took w for a form of v.
  ['sv@collation=standard', 'sv-u-co-trad'],
  ['sv@collation=search', 'sv-u-co-trad'],
  ['fi@collation=search', 'fi-u-co-trad'],
  // Slovak still gives each Czech letter with an accent a place of its own.
  ['cs@collation=search', 'sk@collation=search'],
  // The server has no rules for these, and neither has English.
  ['bo', 'en'],
  ['zh@collation=standard', 'en'],
  ['zh_Hant@collation=standard', 'en'],
  // The same order. Once a process has used zh_Hant, ICU no longer reports this variant for zh.
  ['zh@collation=stroke', 'zh_Hant'],
]);

function refused(field: string, value: unknown, why: string): Error {
  return codedError(
    RangeError,
    BAD_VALUE,
    `collation.${field}: ${describe(value)} cannot be honoured; ${why}`,
  );
}

function checkFields(collation: Fields): void {
  for (const [field, value] of Object.entries(collation)) {
    if (field === 'locale' || value === undefined) continue;
    if (field === 'version') {
      if (typeof value === 'string') continue;
      throw refused(field, value, 'it must be a string');
    }
    const choices = CHOICES.get(field);
    if (!choices) {
      const fields = ['locale', ...CHOICES.keys(), 'version'];
      throw refused(field, value, `the fields are ${fields.join(', ')}`);
    }
    if (collation.locale === 'simple' && BEYOND_INTL.get(field)?.includes(value)) continue;
    if (!choices.includes(value)) throw refused(field, value, `allowed: ${choices.join(', ')}`);
  }
}

function isSupported(tag: string): boolean {
  try {
    return Intl.Collator.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

function comparesAccentsBackwards(tag: string): boolean {
  return new Intl.Collator(tag).compare(fromEscapes('c\\u00f4te'), fromEscapes('cot\\u00e9')) < 0;
}

/** These have an order, so they are sorted by, but the same query would fail. */
function warnIfServerRefuses(
  { locale, caseLevel, backwards }: MongoCollation,
  strength: number,
  collator: Intl.Collator,
): void {
  const { caseFirst, locale: tag } = collator.resolvedOptions();
  const remedy =
    strength < 3 && !caseLevel && caseFirst !== 'false'
      ? `caseFirst: 'off' or caseLevel: true`
      : strength === 1 && (backwards ?? comparesAccentsBackwards(tag)) && 'backwards: false';
  if (!remedy) return;
  warnOnce(
    `MongoDB refuses this collation of ${describe(locale)} at strength ${strength}, with code 2. Give ${remedy}.`,
  );
}

function collatorOf(
  collation: MongoCollation,
  sensitivity: 'base' | 'accent' | 'case' | 'variant',
): Intl.Collator {
  const { locale, caseFirst, alternate, backwards } = collation;
  const [base, variant = 'standard'] = (STAND_INS.get(locale) ?? locale).split('@collation=');
  const tag = base.replaceAll('_', '-');
  if (!isSupported(tag)) throw refused('locale', locale, 'this host has no such collation');
  const type =
    variant === 'standard' || variant === 'search' ? undefined : (VARIANTS.get(variant) ?? variant);
  if (type !== undefined && !/^[a-z\d]{3,8}$/.test(type))
    throw refused('locale', locale, 'there is no such variant');

  const collator = new Intl.Collator(tag, {
    usage: variant === 'search' ? 'search' : 'sort',
    collation: type as Intl.CollatorOptions['collation'],
    sensitivity,
    numeric: collation.numericOrdering,
    caseFirst: (caseFirst === 'off' ? 'false' : caseFirst) as Intl.CollatorOptions['caseFirst'],
    ignorePunctuation: alternate === undefined ? undefined : alternate === 'shifted',
  });
  // Intl drops what it cannot do without a word, so each such field is checked afterwards.
  if (type !== undefined && collator.resolvedOptions().collation !== type) {
    throw refused('locale', locale, 'this host has no such variant');
  }
  if (
    alternate !== undefined &&
    (collator.compare('a-b', 'ab') === 0) !== (alternate === 'shifted')
  ) {
    throw refused('alternate', alternate, 'this host fixes it for the locale');
  }
  // Where accents do not count, neither does their direction.
  const hasAccents = numberOf(collation.strength) !== 1;
  if (backwards !== undefined && hasAccents && backwards !== comparesAccentsBackwards(tag))
    throw refused('backwards', backwards, 'it is fixed by the locale');
  return collator;
}

/** The comparison of strings, or undefined for code point order. */
export function readCollation(given: unknown): Compare<string> | undefined {
  if (given === undefined || given === null) return undefined;
  if (!isRecord(given))
    throw codedError(TypeError, BAD_VALUE, mustBe('collation', 'a document', given));
  if (Object.values(given).every((value) => value === undefined)) return undefined;
  if (typeof given.locale !== 'string') {
    throw codedError(TypeError, BAD_VALUE, mustBe('collation.locale', 'a string', given.locale));
  }
  const fields = { ...given, strength: numberOf(given.strength) ?? given.strength };
  checkFields(fields);
  const collation = given as unknown as MongoCollation;
  if (collation.locale === 'simple') return undefined;

  const strength = numberOf(fields.strength) ?? 3;
  const at = (sensitivity: Parameters<typeof collatorOf>[1]): Compare<string> => {
    const collator = collatorOf(collation, sensitivity);
    warnIfServerRefuses(collation, strength, collator);
    return (a, b) => collator.compare(a, b);
  };
  if (!collation.caseLevel)
    return at(strength === 1 ? 'base' : strength === 2 ? 'accent' : 'variant');
  const byCase = at('case');
  if (strength === 1) return byCase;
  // The case level lies between accents and the remaining differences.
  const byAccent = at('accent');
  const byRest = strength === 3 ? at('variant') : () => 0;
  return (a, b) => byAccent(a, b) || byCase(a, b) || byRest(a, b);
}
