import { codedError, describe, invalidSpecification } from '../../engine/common/errors.js';
import { checkLimit, DEPTH, type Limit } from '../../engine/common/limits.js';
import { type Fields, fieldOf, isArray, isRecord } from '../../engine/common/values.js';

/** A part of the request, which knows its place there so that every refusal can name it. */
export class Part {
  constructor(
    readonly value: unknown,
    readonly place: string,
    private readonly depth = 0,
  ) {
    checkLimit(depth, DEPTH);
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  field(name: string): Part {
    return new Part(fieldOf(this.record(), name), `${this.place}.${name}`, this.depth + 1);
  }

  /** An absent object has no entries. */
  entries(): [string, Part][] {
    return this.isAbsent ? [] : Object.keys(this.record()).map((name) => [name, this.field(name)]);
  }

  items(limit: Limit): Part[] {
    if (!isArray(this.value)) throw this.invalid('an array');
    checkLimit(this.value.length, limit);
    return Array.from(
      this.value,
      (item, index) => new Part(item, `${this.place}[${index}]`, this.depth + 1),
    );
  }

  /** The steps of a path, none if absent. */
  steps(): Part[] {
    return this.isAbsent ? [] : this.items(DEPTH);
  }

  string(): string {
    if (typeof this.value !== 'string') throw this.invalid('a string');
    return this.value;
  }

  /** A path of field names, empty if absent. */
  names(): string[] {
    return this.steps().map((item) => item.string());
  }

  choice<const Choice extends string | boolean>(...choices: readonly Choice[]): Choice {
    if (!choices.includes(this.value as Choice)) throw this.invalid(`one of ${choices.join(', ')}`);
    return this.value as Choice;
  }

  /** What this string names in one of the options. */
  lookUpIn(table: Fields, option: string): unknown {
    const found = fieldOf(table, this.string());
    if (found !== undefined) return found;
    const message = `${this.place} is ${describe(this.value)}, which is not in the option ${option}`;
    throw codedError(TypeError, 'INVALID_SPECIFICATION', message);
  }

  invalid(allowed: string): Error {
    return invalidSpecification(this.place, allowed, this.value);
  }

  /** For rows that this part, well-formed in itself, cannot be applied to. */
  misfit(problem: string): Error {
    return codedError(TypeError, 'INVALID_INPUT', `${this.place} ${problem}`);
  }

  private record(): Fields {
    if (!isRecord(this.value)) throw this.invalid('an object');
    return this.value;
  }
}
