// What Emscripten's JavaScript and libembind would otherwise give.

#include <cstddef>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): Emscripten's names.
extern "C" {

// The wrapper grows the memory, so that it knows when its views of it are stale.
[[clang::import_name("grow")]] int GrowMemoryTo(size_t bytes);
int __wrap_emscripten_resize_heap(size_t bytes) { return GrowMemoryTo(bytes); }

// Emscripten 4 lists the bindings with this, to run them again in each new thread. There are none.
void _embind_register_bindings(void* /*bindings*/) {}
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
