import { fromEscapes } from '../../engine/common/from-escapes.js';
import { describeNotation, digitMeanings, MINUS, SPACES, wordsIn } from './describe-notation.js';

// %€£¥₹₽₩₺₪₫₴₦₱฿¢¤₿₸₡₲₵₭₮₼₾₨₣₤֏؋৳៛﷼＄￡￥￦％٪‰
/** The common ones first, since the core tries them in this order. */
const SIGNS = /* @__PURE__ */ fromEscapes(
  '%\\u20ac\\u00a3\\u00a5\\u20b9\\u20bd\\u20a9\\u20ba\\u20aa\\u20ab\\u20b4\\u20a6' +
    '\\u20b1\\u0e3f\\u00a2\\u00a4\\u20bf\\u20b8\\u20a1\\u20b2\\u20b5\\u20ad\\u20ae\\u20bc' +
    '\\u20be\\u20a8\\u20a3\\u20a4\\u058f\\u060b\\u09f3\\u17db\\ufdfc\\uff04\\uffe1\\uffe5' +
    '\\uffe6\\uff05\\u066a\\u2030',
);
// kr kr. Kr Kr. zł Kč Ft lei лв. руб. грн Fr. R Rp RM Rs Rs. S/ TL 円 元 원 đ
/** Intl knows a currency's sign, but not which currency a locale has. */
const LETTERED_SIGNS = /* @__PURE__ */ fromEscapes(
  'kr kr. Kr Kr. z\\u0142 K\\u010d Ft lei \\u043b\\u0432. \\u0440\\u0443\\u0431. ' +
    '\\u0433\\u0440\\u043d Fr. R Rp RM Rs Rs. S/ TL \\u5186 \\u5143 \\uc6d0 \\u0111',
);
const APOSTROPHES = /* @__PURE__ */ fromEscapes(`\\u2019'`);
const EN_DASH = /* @__PURE__ */ fromEscapes('\\u2013');
/** A currency's or a unit's name changes with the amount. */
const AMOUNTS = [0, 1, 2, 5, 1.5];

export function numberNotation(format: Intl.NumberFormat): string {
  const { locale, numberingSystem, style, currency, unit } = format.resolvedOptions();
  // The format itself may show no groups or no fraction, and money can have other separators.
  const options = { numberingSystem, style, currency, unit, minimumFractionDigits: 1 };
  const sample = new Intl.NumberFormat(locale, options).formatToParts(-12345678.5);
  const [point] = wordsIn(sample, 'decimal');
  const [group = ''] = wordsIn(sample, 'group');
  const parts = AMOUNTS.flatMap((amount) => format.formatToParts(amount));
  return describeNotation('', [
    ['.', [point]],
    [',', group !== '' && APOSTROPHES.includes(group) ? APOSTROPHES : [group]],
    // The locale's other separator would be a guess, but digits of another script come with Latin ones.
    ['?', /[.,]/.test(point) ? '.,' : ''],
    ['$', wordsIn(parts, 'currency', 'unit', 'percentSign')],
    [' ', SPACES],
    ['-', [...wordsIn(sample, 'minusSign'), MINUS, EN_DASH]],
    ['e', wordsIn(parts, 'exponentSeparator')],
    ['$', SIGNS],
    ['$', LETTERED_SIGNS.split(' ')],
    ...digitMeanings(numberingSystem),
  ]);
}
