import { readFileSync } from 'node:fs';
import ts from 'typescript';

const MAY_HOLD_OTHERS = /[^\t-~]|\\[ux]/;
const OTHERS = /[\x7f-\uffff]/;

/** @param {string} source */
function withAsciiStrings(source) {
  let rewritten = '';
  let copied = 0;
  /** @param {ts.Node} node */
  const visit = (node) => {
    const isString = ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node);
    if (isString && OTHERS.test(node.text)) {
      const escaped = JSON.stringify(node.text.replace(/[%\x7f-\uffff]/g, escape));
      rewritten += `${source.slice(copied, node.getStart())}(/* @__PURE__ */ unescape(${escaped}))`;
      copied = node.end;
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
  return rewritten + source.slice(copied);
}

/**
 * An app's minifier may write `\u20ac` as the character itself, and a script that is then served with
 * no charset would no longer know that currency. No minifier undoes a call of `unescape`.
 * @type {import('esbuild').Plugin}
 */
export const asciiStrings = {
  name: 'ascii-strings',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      if (!MAY_HOLD_OTHERS.test(source)) return undefined;
      return { contents: withAsciiStrings(source), loader: 'ts' };
    });
  },
};
