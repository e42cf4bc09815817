// An Emscripten library. embind registers converters for all of its built-in types when it starts,
// and bindings.cpp uses only integers, so these replace the rest.

for (const type of ['bigint', 'emval', 'float', 'memory_view', 'std_string', 'std_wstring']) {
  LibraryManager.library[`_embind_register_${type}`] = function () {};
  LibraryManager.library[`_embind_register_${type}__deps`] = [];
}
