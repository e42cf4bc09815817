import { checkLimit, DEPTH } from '../common/limits.js';
import { checkAccess, checkName, checkValue } from './guards.js';
import { BINARY, type Evaluate, UNARY } from './operators.js';
import { type Node, parse } from './parse.js';

/** A dialect's rule for `holder.name`, or for `holder[key]` when `indexed`. The holder may be nullish. */
export type ReadMember = (holder: unknown, name: string, indexed: boolean, key: unknown) => unknown;

export interface Expression {
  readonly evaluate: Evaluate;
  /** Whether it gives the same for every item. */
  readonly constant: boolean;
  /** The names, if it is nothing but a path. */
  readonly path: readonly string[] | undefined;
}

/** A holder, and how to read the member from it. Calls need the holder as `this`. */
type Reference = readonly [holder: Evaluate, member: (holder: unknown, item: unknown) => unknown];

const itself: Evaluate = (item) => item;

function pathOf(node: Node): string[] | undefined {
  if (node.type === 'ThisExpression') return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const above = pathOf(node.object);
  return above && [...above, node.property.name];
}

/** Turns a syntax tree into closures. */
class Compiler {
  constant = true;

  constructor(
    private readonly source: string,
    private readonly readMember: ReadMember,
  ) {}

  compile(node: Node, depth: number): Evaluate {
    checkLimit(depth, DEPTH);
    const child = (inner: Node): Evaluate => this.compile(inner, depth + 1);
    switch (node.type) {
      case 'Literal':
        return () => node.value;
      case 'ThisExpression':
        this.constant = false;
        return (item) => checkValue(item, this.source);
      case 'Identifier':
      case 'MemberExpression': {
        const [holder, member] = this.reference(node, depth);
        return (item) => member(holder(item), item);
      }
      case 'CallExpression':
        return this.call(this.reference(node.callee, depth + 1), node.arguments.map(child));
      case 'ArrayExpression': {
        const elements = node.elements.map(child);
        return (item) => elements.map((element) => element(item));
      }
      case 'UnaryExpression':
        return UNARY[node.operator](child(node.argument));
      case 'BinaryExpression':
        return BINARY[node.operator](child(node.left), child(node.right));
      case 'ConditionalExpression': {
        const [test, consequent, alternate] = [node.test, node.consequent, node.alternate].map(
          child,
        );
        return (item) => (test(item) ? consequent(item) : alternate(item));
      }
    }
  }

  private reference(node: Node, depth: number): Reference {
    const { source, readMember } = this;
    const read = (holder: unknown, name: string, indexed: boolean, key: unknown): unknown => {
      checkAccess(holder, name, source);
      return checkValue(readMember(holder, name, indexed, key), source);
    };
    const named = (name: string): Reference[1] => {
      checkName(name, source);
      return (holder) => read(holder, name, false, name);
    };

    if (node.type === 'Identifier') {
      this.constant = false;
      return [itself, named(node.name)];
    }
    if (node.type !== 'MemberExpression') {
      const value = this.compile(node, depth);
      return [() => undefined, (_, item) => value(item)];
    }
    const holder = this.compile(node.object, depth + 1);
    if (!node.computed) return [holder, named(node.property.name)];

    const keyOf = this.compile(node.property, depth + 1);
    return [
      holder,
      (value, item) => {
        // Converted once, so that the name which is checked is the name which is read.
        const key = value === undefined || value === null ? '' : keyOf(item);
        return read(value, checkName(String(key), source), true, key);
      },
    ];
  }

  private call([holderOf, member]: Reference, parameters: readonly Evaluate[]): Evaluate {
    this.constant = false;
    return (item) => {
      const holder = holderOf(item);
      const callee = member(holder, item);
      if (typeof callee !== 'function') return undefined;
      // As in AngularTS, an argument that is a function stands for its result.
      const values = parameters.map((parameter) => {
        const value = parameter(item);
        return typeof value === 'function'
          ? checkValue((value as () => unknown)(), this.source)
          : value;
      });
      return checkValue(Reflect.apply(callee, holder, values), this.source);
    };
  }
}

const MAX_CACHED_EXPRESSIONS = 500;

/** Returns a compiler with its own cache, which drops the oldest expression when full. */
export function expressionCompiler(readMember: ReadMember): (source: string) => Expression {
  const cache = new Map<string, Expression>();
  return (source) => {
    let expression = cache.get(source);
    if (expression === undefined) {
      const tree = parse(source);
      const compiler = new Compiler(source, readMember);
      const evaluate = compiler.compile(tree, 0);
      expression = { evaluate, constant: compiler.constant, path: pathOf(tree) };
      if (cache.size === MAX_CACHED_EXPRESSIONS) cache.delete(cache.keys().next().value ?? '');
      cache.set(source, expression);
    }
    return expression;
  };
}
