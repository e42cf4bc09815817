import { loadJsep } from 'jsep/on-demand';
import { codedError, describe } from '../common/errors.js';
import { checkLimit, DEPTH, EXPRESSION_LENGTH } from '../common/limits.js';

export type Node =
  | { type: 'Literal'; value: unknown }
  | { type: 'Identifier'; name: string }
  | { type: 'ThisExpression' }
  | { type: 'MemberExpression'; computed: true; object: Node; property: Node }
  | { type: 'MemberExpression'; computed: false; object: Node; property: { name: string } }
  | { type: 'CallExpression'; callee: Node; arguments: Node[] }
  | { type: 'ArrayExpression'; elements: Node[] }
  | { type: 'UnaryExpression'; operator: string; argument: Node }
  | { type: 'BinaryExpression'; operator: string; left: Node; right: Node }
  | { type: 'ConditionalExpression'; test: Node; consequent: Node; alternate: Node };

const PLAIN_NAME = /^(?!(?:this|true|false|null|undefined)$)[a-zA-Z_$][\w$]*$/;

const FILTER = 'A filter is not allowed';

const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  n: '\n',
  f: '\f',
  r: '\r',
  t: '\t',
  v: '\v',
};

type ParserClass = new (source: string) => { whole(): Node };

/** jsep held to AngularTS's grammar: no sequences, commas required, `\u` escapes, bounded depth. */
function defineParser(): ParserClass {
  const Jsep = loadJsep();
  // The build bundles a private copy of jsep, so an app's own use of it is not affected.
  Jsep.removeUnaryOp('~');
  for (const operator of ['|', '^', '&', '<<', '>>', '>>>', '**']) Jsep.removeBinaryOp(operator);
  // Below `||`, and above 0.9, where jsep would put it below the ternary too.
  Jsep.addBinaryOp('??', 0.95);
  Jsep.addLiteral('undefined', undefined);

  return class extends Jsep {
    private tokenDepth = 0;
    private expressionDepth = 0;

    whole(): Node {
      const node = this.required();
      if (this.char !== '') this.unexpected();
      return node;
    }

    // Unary operators recurse through the first of these, ternaries through the second, and brackets
    // through both.
    override gobbleToken(): unknown {
      checkLimit(this.tokenDepth++, DEPTH);
      const node = super.gobbleToken();
      this.tokenDepth--;
      return node;
    }

    override gobbleExpression(): unknown {
      checkLimit(this.expressionDepth++, DEPTH);
      const node = super.gobbleExpression();
      this.expressionDepth--;
      return node;
    }

    override gobbleGroup(): Node {
      this.index++;
      const node = this.required();
      if (!this.take(')')) this.unexpected();
      return node;
    }

    override gobbleArguments(closerCode: number): Node[] {
      const closer = String.fromCharCode(closerCode);
      const nodes: Node[] = [];
      while (!this.take(closer)) {
        nodes.push(this.required());
        if (!this.take(',') && this.char !== closer) this.unexpected();
      }
      return nodes;
    }

    override gobbleStringLiteral(): { value: string; raw: string } {
      const node = super.gobbleStringLiteral();
      node.value = node.raw
        .slice(1, -1)
        .replace(/\\(u[\da-fA-F]{4}|[^])/g, (_, escape: string) =>
          escape.length > 1
            ? String.fromCharCode(parseInt(escape.slice(1), 16))
            : (ESCAPES[escape] ?? escape),
        );
      return node;
    }

    private required(): Node {
      const node = this.gobbleExpression();
      return node ? (node as Node) : this.unexpected();
    }

    private take(char: string): boolean {
      this.gobbleSpaces();
      if (this.char !== char) return false;
      this.index++;
      return true;
    }

    private unexpected(): never {
      if (this.char === '=') this.throwError('Assignment is not allowed');
      if (this.char === '|') this.throwError(FILTER);
      this.throwError(this.char === '' ? 'Unexpected end' : `Unexpected "${this.char}"`);
    }
  };
}

let Parser: ParserClass | undefined;

export function parse(source: string): Node {
  checkLimit(source.length, EXPRESSION_LENGTH);
  if (source.trim() === '') return { type: 'Literal', value: undefined };
  // Most expressions are one name, and a first sort should not wait for the parser to start.
  if (PLAIN_NAME.test(source)) return { type: 'Identifier', name: source };
  try {
    Parser ??= defineParser();
    return new Parser(source).whole();
  } catch (error) {
    const { description, index } = error as { description?: string; index: number };
    if (description === undefined) throw error;
    const message = `${description} at position ${index} of the expression ${describe(source)}`;
    const advice =
      description === FILTER ? '. Filters work in a template, through orderby-wasm/angular.' : '';
    throw codedError(SyntaxError, 'EXPRESSION_SYNTAX', message + advice);
  }
}
