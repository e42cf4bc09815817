import type { SortOptions } from 'orderby-wasm';
import { type AngularHost, register, type RegisterOptions } from 'orderby-wasm/angular';

/** The values of the table's three controls. */
export interface Settings {
  nulls: 'default' | 'first' | 'last';
  collation: 'caseless' | 'binary' | 'natural' | 'locale';
  locale: string;
}

/** As in index.html. */
const LOCALES = ['en', 'zh', 'cs', 'da', 'de', 'es', 'sv', 'tr'];

export function filterName({ nulls, collation, locale }: Settings): string {
  if (nulls === 'default' && collation === 'caseless') return 'orderBy';
  return `orderBy_${nulls}_${collation === 'locale' ? locale : collation}`;
}

function orderOptionsOf({ nulls, collation, locale }: Settings): Omit<RegisterOptions, 'name'> {
  return {
    nulls: nulls === 'default' ? undefined : nulls,
    collation: collation === 'locale' ? new Intl.Collator(locale) : collation,
  };
}

/** Missing values are the highest in orderBy, and must be so in the columns that need `sort` too. */
export function sortOptionsOf(settings: Settings): SortOptions {
  const { nulls = 'highest', collation } = orderOptionsOf(settings);
  return { nulls, collation };
}

function optionsOf(settings: Settings): RegisterOptions {
  return { name: filterName(settings), ...orderOptionsOf(settings) };
}

/** An app registers one filter. This page has one for each setting, so that visitors can switch. */
export function registerFilters(angular: AngularHost): string {
  for (const nulls of ['default', 'first', 'last'] as const) {
    for (const collation of ['caseless', 'binary', 'natural'] as const) {
      register(angular, optionsOf({ nulls, collation, locale: '' }));
    }
    for (const locale of LOCALES)
      register(angular, optionsOf({ nulls, collation: 'locale', locale }));
  }
  return register(angular);
}
