// Among the ES modules, the hex is a file of its own. An app's bundle then has the two parts of the core side by
// side, which gzip codes about 1 kB better than with code between them.
export { default as viewHex } from '../../generated/view-part.wasm';
