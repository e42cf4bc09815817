import type { Settings } from './filters.js';

export function setUpSnippet({ nulls, collation, locale }: Settings): string {
  const options = [
    nulls === 'default' ? '' : `nulls: '${nulls}'`,
    collation === 'locale' ? `collation: new Intl.Collator('${locale}')` : '',
    collation === 'binary' || collation === 'natural' ? `collation: '${collation}'` : '',
  ].filter(Boolean);
  const rest =
    options.length > 0 ? `, {\n${options.map((line) => `    ${line},\n`).join('')}  }` : '';
  return `import { register } from 'orderby-wasm/angular';\n\nangular.module('app', [\n  register(angular${rest}),\n]);`;
}

export function templateSnippet(expressions: readonly string[]): string {
  const literals = expressions.map((text) => `'${text.replace(/['\\]/g, '\\$&')}'`);
  const argument = literals.length === 1 ? literals[0] : `[${literals.join(', ')}]`;
  const attribute = argument.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<tr ng-repeat="row in rows |\n    orderBy:${attribute}">`;
}
