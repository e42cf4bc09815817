// Every locale of a running MongoDB, with its variants.

import { sortDocuments } from 'orderby-wasm/mongo';
import { findServer } from '../../scripts/lib/conda.js';
import { startMongod } from '../support/mongod.js';

const LOCALES =
  `af am ar as az be bg bn bo bs bs_Cyrl ca chr cs cy da de de_AT dsb dz ee el en en_US
  en_US_POSIX eo es et fa fa_AF fi fil fo fr fr_CA ga gl gu ha haw he hi hr hsb hu hy id ig is it ja ka
  kk kl km kn ko kok ky lb lkt ln lo lt lv mk ml mn mr ms mt my nb ne nl nn om or pa pl ps pt ro ru se
  si sk sl smn sq sr sr_Latn sv sw ta te th to tr ug uk ur vi wae yi yo zh zh_Hant zu`.split(/\s+/);

const VARIANTS = {
  search: LOCALES,
  compat: ['ar'],
  dictionary: ['si'],
  emoji: ['en'],
  eor: ['de'],
  phonebook: ['de', 'de_AT'],
  phonetic: ['ln'],
  pinyin: ['zh_Hant'],
  searchjl: ['ko'],
  standard: ['sv', 'zh', 'zh_Hant'],
  stroke: ['zh'],
  traditional: ['bn', 'es', 'fi', 'kn', 'vi'],
  unihan: ['ja', 'ko', 'zh'],
  zhuyin: ['zh', 'zh_Hant'],
};

// zh and its variants come before zh_Hant. A server takes only the name by which it first met an order.
const NAMES = LOCALES.flatMap((locale) => [
  locale,
  ...Object.keys(VARIANTS)
    .filter((variant) => VARIANTS[variant].includes(locale))
    .map((variant) => `${locale}@collation=${variant}`),
]);

const LETTERS = [
  ...`'"abcdefghijklmnopqrstuvwxyzAVWáäåāæčçďđéěēęģíīıķĺľļłňņñŋóôöøőōœŕřŗšßťþúůüūýž`,
  ...'αωабгґеёиійяաևքօאבابآةيकखকখகஙกขཀཁཊཏཐაㄱ가꺧あアー一啊波人',
  ...'aa ch cs dz dž ll ng ny oe'.split(' '),
];

/** The letters that docs/mongo.md lists. */
const DIFFERING = {
  'cs@collation=search': /[äôĺľŕ]/,
  da: /œ/,
  'da@collation=search': /œ/,
  'fi@collation=search': /[\p{sc=Arabic}\p{sc=Thai}\p{sc=Hangul}]/u,
  'he@collation=search': /['"]/,
  hy: /և/,
  lv: /[āēīōūyýŋ]/,
  'sv@collation=search': /[\p{sc=Arabic}\p{sc=Thai}\p{sc=Hangul}]/u,
  'yi@collation=search': /['"]/,
};

const program = findServer('MongoDB');

(program ? describe : describe.skip)('on the server', () => {
  // The second letter shows whether the first has a place of its own, or only an accent.
  const documents = LETTERS.flatMap((letter) => [`${letter}b`, `${letter}t`]).map((word, _id) => ({
    _id,
    word,
  }));
  let server;
  beforeAll(async () => {
    server = await startMongod(program);
    await server.database.collection('words').insertMany(documents);
  });
  afterAll(() => server?.close());

  test.each(NAMES)('%s', async (locale) => {
    const wordsOf = (sorted) =>
      sorted.map(({ word }) => word).filter((word) => !DIFFERING[locale]?.test(word));
    for (const [strength, _id] of [
      [1, 1],
      [1, -1],
      [3, 1],
    ]) {
      const options = { collation: { locale, strength, caseFirst: 'off' } };
      if (strength === 1) options.collation.backwards = false;
      const sort = { word: 1, _id };
      const found = server.database.collection('words').find({}, options).sort(sort);
      expect(wordsOf(sortDocuments(documents, sort, options))).toEqual(
        wordsOf(await found.toArray()),
      );
    }
  });
});
