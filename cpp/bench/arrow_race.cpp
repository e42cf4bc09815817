// orderby::OrderBy beside Arrow's SortIndices, on the same arrays. Ours is given them through the C
// data interface, and the time to export and release them counts.

#include <arrow/array/array_dict.h>
#include <arrow/array/builder_binary.h>
#include <arrow/array/builder_primitive.h>
#include <arrow/c/bridge.h>
#include <arrow/chunked_array.h>
#include <arrow/compute/api_vector.h>
#include <arrow/compute/initialize.h>
#include <benchmark/benchmark.h>
#include <orderby/orderby.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "bench/patterns.h"
#include "bench/race.h"

namespace orderby {
namespace {

using Array = std::shared_ptr<arrow::Array>;
using Random = std::mt19937_64;

constexpr int64_t kChunks = 16;

void Require(const arrow::Status& status) {
  if (!status.ok()) status.Abort();
}

// Each array takes its values from a copy of `first`. One row in `null_one_in` is null, or none for
// 0.
template <typename Builder, typename Next>
auto ArrayOf(Next first, uint64_t null_one_in = 0) {
  return [=](size_t size) -> Array {
    Next next = first;
    Random random(size);
    Builder builder;
    for (size_t i = 0; i < size; ++i) {
      const bool is_null = null_one_in != 0 && random() % null_one_in == 0;
      Require(is_null ? builder.AppendNull() : builder.Append(next(random)));
    }
    return builder.Finish().ValueOrDie();
  };
}

arrow::ChunkedArray InChunks(const Array& array) {
  const int64_t size = (array->length() + kChunks - 1) / kChunks;
  arrow::ArrayVector chunks;
  for (int64_t at = 0; at < array->length(); at += size) chunks.push_back(array->Slice(at, size));
  return arrow::ChunkedArray(chunks);
}

std::vector<uint32_t> OurOrder(const arrow::ChunkedArray& column) {
  ArrowSchema schema;
  Require(arrow::ExportType(*column.type(), &schema));
  std::vector<ArrowArray> chunks(column.num_chunks());
  for (int i = 0; i < column.num_chunks(); ++i) {
    Require(arrow::ExportArray(*column.chunk(i), &chunks[i]));
  }
  RowOrder order = OrderBy({{ArrowArrays(schema, chunks)}});
  for (ArrowArray& chunk : chunks) chunk.release(&chunk);
  schema.release(&schema);
  return std::move(order.rows);
}

// Arrow is quicker on an array than on a chunked array of that one chunk.
Array TheirOrder(const arrow::ChunkedArray& column) {
  using arrow::compute::SortIndices;
  return (column.num_chunks() == 1 ? SortIndices(*column.chunk(0)) : SortIndices(column))
      .ValueOrDie();
}

template <typename ColumnOf>
void RaceColumn(const std::string& kernel, size_t size, ColumnOf column) {
  const auto expected = Once([=] { return TheirOrder(column()); });
  Enter(kernel, size, "core", column, OurOrder, [=](const std::vector<uint32_t>& order) {
    const std::span rows(expected()->data()->template GetValues<uint64_t>(1), size);
    return std::ranges::equal(order, rows);
  });
  Enter(kernel, size, "arrow", column, TheirOrder,
        [=](const Array& order) { return order->Equals(expected()); });
}

template <typename Make>
void RaceArray(const std::string& kernel, size_t size, Make make) {
  const auto array = Once([=] { return make(size); });
  RaceColumn(kernel + "_whole", size, Once([=] { return arrow::ChunkedArray(array()); }));
  RaceColumn(kernel + "_chunks", size, Once([=] { return InChunks(array()); }));
}

void RaceArrays(size_t size) {
  const auto below = [](uint64_t limit) {
    return [=](Random& random) { return random() % limit; };
  };
  const auto any = [](Random& random) { return static_cast<int64_t>(random()); };
  const auto fraction = [](Random& random) { return static_cast<double>(random() >> 11) / 1e12; };
  const auto names = ArrayOf<arrow::StringBuilder>(RandomName);
  const auto indices = ArrayOf<arrow::Int32Builder>(below(1000));
  RaceArray("bool", size,
            ArrayOf<arrow::BooleanBuilder>([](Random& random) { return random() % 2 == 0; }));
  RaceArray("rare_bool", size,
            ArrayOf<arrow::BooleanBuilder>([](Random& random) { return random() % 100 == 0; }));
  RaceArray("int64_in_order", size,
            ArrayOf<arrow::Int64Builder>(
                [time = int64_t{0}](Random& random) mutable { return time += random() % 1000; }));
  RaceArray("uint8", size, ArrayOf<arrow::UInt8Builder>(below(256)));
  RaceArray("int32_to_99", size, ArrayOf<arrow::Int32Builder>(below(100)));
  RaceArray("int32_to_99_nulls", size, ArrayOf<arrow::Int32Builder>(below(100), 20));
  RaceArray("int32_to_3999", size, ArrayOf<arrow::Int32Builder>(below(4000)));
  RaceArray("int64_nulls", size, ArrayOf<arrow::Int64Builder>(any, 20));
  RaceArray("float", size, ArrayOf<arrow::FloatBuilder>(fraction));
  RaceArray("double", size, ArrayOf<arrow::DoubleBuilder>(fraction));
  RaceArray("utf8", size, names);
  // Arrow cannot sort a dictionary in chunks.
  RaceColumn("dictionary_whole", size, Once([=] {
               return arrow::ChunkedArray(
                   arrow::DictionaryArray::FromArrays(indices(size), names(1000)).ValueOrDie());
             }));
}

}  // namespace
}  // namespace orderby

int main(int argc, char** argv) {
  orderby::Require(arrow::compute::Initialize());
  for (const size_t size : {20'000, 1'000'000}) orderby::RaceArrays(size);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
