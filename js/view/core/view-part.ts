import type { ViewBindings } from '../../engine/bridge/bindings.js';
import type { Part } from '../../engine/bridge/part.js';
import { EXTRAS } from '../../engine/extras/extras-part.js';
import { includePart } from '../../engine/runtime/core-source.js';
import hex from '../../generated/view-part.wasm';

export const VIEW_PART = includePart<Part<ViewBindings>>({ name: 'view', hex, needs: EXTRAS });
