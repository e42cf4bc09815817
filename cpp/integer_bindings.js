// An Emscripten library. embind converts every argument and result, and registers converters for all
// of its built-in types when it starts. bindings.cpp uses only integers, which need none, so these
// hand its functions over as they are. That saves 3 kB gzipped, and most of the time of a call.

const { library } = LibraryManager;

const TYPES = 'bigint bool emval float integer memory_view std_string std_wstring void';
for (const type of TYPES.split(' ')) {
  library[`_embind_register_${type}`] = function () {};
  library[`_embind_register_${type}__deps`] = [];
}

library._embind_register_function__deps = [];
library._embind_register_function = function (name, count, types, signature, invoker, target) {
  const letters = HEAPU8.subarray(name, HEAPU8.indexOf(0, name));
  Module[String.fromCharCode.apply(null, letters)] = wasmTable.get(target);
};
