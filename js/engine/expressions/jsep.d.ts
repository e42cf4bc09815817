// jsep's own types leave out the parser class, which it exports for subclassing. The build puts the
// whole library inside `loadJsep`; see scripts/lib/bundle.js.
declare module 'jsep/on-demand' {
  export function loadJsep(): typeof Jsep;

  class Jsep {
    static removeUnaryOp(operator: string): void;
    static removeBinaryOp(operator: string): void;
    static addBinaryOp(operator: string, precedence: number): void;
    static addLiteral(name: string, value: unknown): void;
    constructor(source: string);
    index: number;
    readonly char: string;
    throwError(message: string): never;
    gobbleSpaces(): void;
    gobbleExpression(): unknown;
    gobbleToken(): unknown;
    gobbleGroup(): unknown;
    gobbleArguments(closer: number): unknown[];
    gobbleStringLiteral(): { value: string; raw: string };
  }
}
