// Tells the objects of apache-arrow and Flechette by their shape, since neither is a dependency.

import { type Fields, isArray, isObject } from '../../engine/common/values.js';
import type { ArrowVector } from '../types.js';

function hasArrowType(value: unknown): value is Fields {
  return isObject(value) && isObject(value.type) && typeof value.type.typeId === 'number';
}

export function isApacheChunk(value: Fields): boolean {
  return typeof value.offset === 'number' && typeof value.stride === 'number';
}

function isFlechetteChunk(value: Fields): boolean {
  return 'validity' in value && 'offsets' in value;
}

export function isChunk(value: unknown): value is Fields {
  return hasArrowType(value) && (isApacheChunk(value) || isFlechetteChunk(value));
}

export function isArrowVector(value: unknown): value is ArrowVector {
  return hasArrowType(value) && isArray(value.data) && !isChunk(value);
}

/** A Table or a RecordBatch. */
export function isArrowTable(value: unknown): boolean {
  return isObject(value) && isObject(value.schema) && typeof value.getChild === 'function';
}
