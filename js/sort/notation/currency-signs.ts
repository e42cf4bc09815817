import { Word } from '../../engine/bridge/protocol.js';
import { fromEscapes } from '../../engine/common/from-escapes.js';
import { type Meanings, word } from './describe-notation.js';

// %€£¥₹₽₩₺₪₫₴₦₱฿¤₿₸₡₲₵₭₮₼₾₨₣₤֏؋৳៛﷼＄￡￥￦％٪
const SIGNS = /* @__PURE__ */ fromEscapes(
  '%\\u20ac\\u00a3\\u00a5\\u20b9\\u20bd\\u20a9\\u20ba\\u20aa\\u20ab\\u20b4\\u20a6' +
    '\\u20b1\\u0e3f\\u00a4\\u20bf\\u20b8\\u20a1\\u20b2\\u20b5\\u20ad\\u20ae\\u20bc' +
    '\\u20be\\u20a8\\u20a3\\u20a4\\u058f\\u060b\\u09f3\\u17db\\ufdfc\\uff04\\uffe1\\uffe5' +
    '\\uffe6\\uff05\\u066a',
);
// kr kr. Kr Kr. zł Kč Ft lei лв. руб. грн Fr. R Rp RM Rs Rs. S/ TL 円 元 원 đ CN¥ JP¥ £GB E£ GH₵
/** Intl knows a currency's sign, but not which currency a locale has. */
const LETTERED_SIGNS = /* @__PURE__ */ fromEscapes(
  'kr kr. Kr Kr. z\\u0142 K\\u010d Ft lei \\u043b\\u0432. \\u0440\\u0443\\u0431. ' +
    '\\u0433\\u0440\\u043d Fr. R Rp RM Rs Rs. S/ TL \\u5186 \\u5143 \\uc6d0 \\u0111 ' +
    'CN\\u00a5 JP\\u00a5 \\u00a3GB E\\u00a3 GH\\u20b5 RMB NIS BTC ETH',
);
/** As in US$ and $US. They cannot come from the codes, since MM$ and BN$ are amounts. */
const DOLLAR_COUNTRIES = 'US CA AU NZ HK SG MX AR CL CO UY NT EC RD TT BZ FJ A C J N S U';
const CENT = /* @__PURE__ */ fromEscapes('\\u00a2');
const PER_MILLE = /* @__PURE__ */ fromEscapes('\\u2030');

/** Some hosts list the old Turkish lira, whose code is more often a trillion. */
function currencyCodes(): string[] {
  const { supportedValuesOf } = Intl as Partial<typeof Intl>;
  return (supportedValuesOf?.('currency') ?? ['USD', 'EUR']).filter((code) => code !== 'TRL');
}

/** What may stand beside a number in any locale. */
export function currencyMeanings(): Meanings {
  const dollars = DOLLAR_COUNTRIES.split(' ').flatMap((letters) => [`${letters}$`, `$${letters}`]);
  return [
    ['$', SIGNS],
    ['$', [...LETTERED_SIGNS.split(' '), ...currencyCodes(), ...dollars]],
    // Beside dollars and percent, whose signs count for nothing.
    [word(Word.Scale, -2), CENT],
    [word(Word.Scale, -1), PER_MILLE],
  ];
}
