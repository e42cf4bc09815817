import { codedError, describe } from '../common/errors.js';

const FORBIDDEN_NAME = /^(?:constructor|__proto__|__(?:define|lookup)[GS]etter__)$/;
/** These would let an expression call a built-in on any receiver, or climb the call stack. */
const FORBIDDEN_ON_FUNCTIONS = /^(?:prototype|call|apply|bind|caller|arguments)$/;

function forbidden(what: string, source: string): Error {
  const message = `${what} is not allowed in the expression ${describe(source)}`;
  return codedError(TypeError, 'EXPRESSION_FORBIDDEN', message);
}

export function checkName(name: string, source: string): string {
  if (FORBIDDEN_NAME.test(name)) throw forbidden(`The name "${name}"`, source);
  return name;
}

export function checkAccess(holder: unknown, name: string, source: string): void {
  if (typeof holder === 'function' && FORBIDDEN_ON_FUNCTIONS.test(name)) {
    throw forbidden(`A function's "${name}"`, source);
  }
}

/** Function and its async and generator kin, of any realm: they alone inherit from Function or are it. */
function compilesCode(value: object): boolean {
  return value.constructor === value || Object.getPrototypeOf(value) === value.constructor;
}

/** Refuses what turns text into code, even where the rows hold it, as a DOM node holds its window. */
export function checkValue(value: unknown, source: string): unknown {
  if (typeof value === 'function') {
    if (compilesCode(value) || value === Object || value.name === 'eval') {
      throw forbidden(`The built-in ${value.name}`, source);
    }
  } else if (typeof value === 'object' && value !== null) {
    if ((value as { globalThis?: unknown }).globalThis === value)
      throw forbidden('The global object', source);
  }
  return value;
}
