import { describeNotation, digitMeanings, SPACES, wordsIn } from './describe-notation.js';

/** The common ones first, since the core tries them in this order. */
const SIGNS = '%€£¥₹₽₩₺₪₫₴₦₱฿¢¤₿₸₡₲₵₭₮₼₾₨₣₤֏؋৳៛﷼＄￡￥￦％٪‰';
/** Intl knows a currency's sign, but not which currency a locale has. */
const LETTERED_SIGNS =
  'kr kr. Kr Kr. zł Kč Ft lei лв. руб. грн Fr. R Rp RM Rs Rs. S/ TL 円 元 원 đ'.split(' ');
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
    [',', group === '’' || group === `'` ? `’'` : [group]],
    // The locale's other separator would be a guess, but digits of another script come with Latin ones.
    ['?', /[.,]/.test(point) ? '.,' : ''],
    ['$', wordsIn(parts, 'currency', 'unit', 'percentSign')],
    [' ', SPACES],
    ['-', [...wordsIn(sample, 'minusSign'), '−', '–']],
    ['e', wordsIn(parts, 'exponentSeparator')],
    ['$', SIGNS],
    ['$', LETTERED_SIGNS],
    ...digitMeanings(numberingSystem),
  ]);
}
