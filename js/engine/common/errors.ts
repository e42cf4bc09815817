import { fromEscapes } from './from-escapes.js';

type ErrorClass = new (message: string, options?: ErrorOptions) => Error;

/** Every error of this package has a `code`, which stays the same when its message is reworded. */
export function codedError(
  Class: ErrorClass,
  code: string | number,
  message: string,
  options?: ErrorOptions,
): Error {
  return Object.assign(new Class(message, options), { code });
}

const MAX_QUOTED_LENGTH = 80;

/** Names a value for an error message, briefly and without calling its methods. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const cut = value.length > MAX_QUOTED_LENGTH;
    return JSON.stringify(cut ? value.slice(0, MAX_QUOTED_LENGTH) + fromEscapes('\\u2026') : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function mustBe(name: string, allowed: string, value: unknown): string {
  return `${name} must be ${allowed}, but is ${describe(value)}`;
}

/** For a part of a dialect's sort specification, named by its place in it. */
export function invalidSpecification(place: string, allowed: string, value: unknown): Error {
  return codedError(TypeError, 'INVALID_SPECIFICATION', mustBe(place, allowed, value));
}
