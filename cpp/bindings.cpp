// The whole boundary. js/generated/glue.d.cts declares it and js/engine/bridge/protocol.ts mirrors
// its layouts. Only integers cross, since embind's class handles cost more than a small sort does.

#include <emscripten/bind.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <new>

#include "sort/sort_job.h"
#include "support/buffer.h"

namespace orderby {
namespace {

uint32_t AddressOf(const void* pointer) { return reinterpret_cast<uintptr_t>(pointer); }

// A handle is the address of this. The wrapper reads the leading fields straight from memory.
struct Exchange {
  uint32_t values = 0;
  uint32_t types = 0;
  uint32_t pending_rows = 0;
  uint32_t order = 0;
  uint32_t pending = 0;
  uint32_t arena = 0;
  uint32_t arena_capacity = 0;
  SortJob job;
};

// NOLINTNEXTLINE(performance-no-int-to-ptr)
Exchange& ExchangeAt(uint32_t handle) { return *reinterpret_cast<Exchange*>(handle); }

void PublishArena(Exchange& exchange) {
  exchange.arena = AddressOf(exchange.job.arena().data());
  exchange.arena_capacity = exchange.job.arena().capacity();
}

void Close(uint32_t handle) {
  Exchange* exchange = &ExchangeAt(handle);
  exchange->~Exchange();
  std::free(exchange);
}

// V8 counts the whole memory as newly allocated each time that it grows. For a large one that means
// collecting the JavaScript heap, with all its rows, so grow once for all of a sort's arrays.
void GrowOnce(uint64_t bytes) {
  constexpr uint64_t kLarge = 32 << 20;
  constexpr uint64_t kRoomForFirstText = 1 << 20;
  if (bytes < kLarge) return;
  const uint64_t size = std::min<uint64_t>(bytes + kRoomForFirstText, Buffer<uint8_t>::kMaxSize);
  // Volatile, or the compiler drops both calls.
  void* volatile block = std::malloc(size);
  std::free(block);
}

// Takes over the handle of an earlier sort, unless that is 0. Returns 0 when memory runs out.
uint32_t Open(uint32_t handle, uint32_t rows, uint32_t page_begin, uint32_t page_end,
              uint32_t keys) {
  if (handle == 0) {
    // Without exceptions, even new (std::nothrow) aborts on failure.
    void* memory = std::malloc(sizeof(Exchange));
    if (memory == nullptr) return 0;
    handle = AddressOf(new (memory) Exchange);
  }
  Exchange& exchange = ExchangeAt(handle);
  SortJob& job = exchange.job;
  GrowOnce(uint64_t{rows} * SortJob::BytesPerRow(keys));
  if (job.Open(rows, {page_begin, page_end}, keys) != Status::kOk) {
    Close(handle);
    return 0;
  }
  exchange.values = AddressOf(job.column().values);
  exchange.types = AddressOf(job.column().types);
  exchange.pending_rows = AddressOf(job.pending_rows());
  exchange.order = AddressOf(job.order());
  exchange.pending = job.pending();
  return handle;
}

bool Reserve(uint32_t handle, uint32_t arena_capacity) {
  Exchange& exchange = ExchangeAt(handle);
  const bool reserved = exchange.job.arena().Reserve(arena_capacity);
  PublishArena(exchange);
  return reserved;
}

uint32_t Refine(uint32_t handle, uint32_t rules, uint32_t arena_size) {
  Exchange& exchange = ExchangeAt(handle);
  exchange.job.arena().set_size(arena_size);
  const Status status = exchange.job.Refine(KeyRules::Unpack(rules));
  exchange.pending = exchange.job.pending();
  PublishArena(exchange);
  return static_cast<uint32_t>(status);
}

}  // namespace

EMSCRIPTEN_BINDINGS(orderby) {
  emscripten::function("open", &Open);
  emscripten::function("reserve", &Reserve);
  emscripten::function("refine", &Refine);
  emscripten::function("close", &Close);
}

}  // namespace orderby

// embind prints a type's address for its error about an unbound type, which would link all of
// printf. The linker sends that call here, under either of the names that the compiler may give it.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __wrap_sprintf(char* out, const char* /*format*/, ...) { return *out = 0; }
extern "C" int __wrap_siprintf(char* out, const char* /*format*/, ...) { return *out = 0; }
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
