// The build puts this first in every entry point that is not lazy.

import leanHex from '../../generated/lean-part.wasm';
import { includeCore } from './core-source.js';

includeCore(leanHex);
