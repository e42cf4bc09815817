import { loadCore } from 'orderby-wasm/lazy/lodash';

window.app = { loadCore };
