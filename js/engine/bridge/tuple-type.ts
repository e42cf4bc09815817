// A tuple's type is one byte; see cpp/tuples/tuple.h.

import type { Form } from './protocol.js';

export function tupleType(rank: number, form: Form): number {
  return (rank << 3) | form;
}

export function rankOf(type: number): number {
  return type >> 3;
}

export function hasForm(type: number, form: Form): boolean {
  return tupleType(rankOf(type), form) === type;
}
