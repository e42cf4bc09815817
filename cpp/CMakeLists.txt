add_library(
  orderby STATIC
  api/boundary_filter.cpp
  api/column_key.cpp
  api/is_in_order.cpp
  api/order_by.cpp
  api/order_by_counting.cpp
  api/order_by_job.cpp
  api/order_by_row_keys.cpp
  api/order_few.cpp
  api/order_page.cpp
  api/order_rows.cpp
  api/order_status.cpp
  collate/presorter.cpp
  columns/arrow_column.cpp
  columns/coarsener.cpp
  columns/column_reader.cpp
  columns/dictionary.cpp
  columns/doubles_as_integers.cpp
  columns/read_chunk.cpp
  columns/set_text_aside.cpp
  keys/decimal_column.cpp
  keys/encode_key.cpp
  keys/exact_number_key.cpp
  keys/number_key.cpp
  keys/settle_key.cpp
  keys/text_key.cpp
  keys/token_key.cpp
  parse/byte_size.cpp
  parse/date_parts.cpp
  parse/duration.cpp
  parse/iso_date.cpp
  parse/iso_strictness.cpp
  parse/local_date.cpp
  parse/notation.cpp
  parse/parse_number.cpp
  parse/reading_report.cpp
  parse/text_parser.cpp
  sort/group_sorter.cpp
  sort/page_sieve.cpp
  sort/select_page.cpp
  sort/sort_job.cpp
  sort/sort_words.cpp
  sort/word_indices.cpp
  view/key_list.cpp
  view/order_tree.cpp
  view/probe.cpp
  view/rank_ladder.cpp
  view/sorted_view.cpp
  view/stored_column.cpp
  view/stored_column_edits.cpp
  view/stored_key.cpp)
add_library(orderby::orderby ALIAS orderby)
target_compile_features(orderby PUBLIC cxx_std_20)
target_include_directories(
  orderby
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE .)
if(NOT EMSCRIPTEN)
  set_target_properties(orderby PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # The core tests any tuple's bits for NaN, which is undefined under a parent's -ffast-math.
  target_compile_options(
    orderby PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-fno-finite-math-only>)
endif()

# The library with its private headers, for this project's own programs.
add_library(orderby_internals INTERFACE)
target_include_directories(orderby_internals INTERFACE .)
target_link_libraries(orderby_internals INTERFACE orderby)

if(ORDERBY_INSTALL)
  include(CMakePackageConfigHelpers)
  include(GNUInstallDirs)
  set(package ${CMAKE_INSTALL_LIBDIR}/cmake/orderby)
  install(TARGETS orderby EXPORT orderby INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY include/ TYPE INCLUDE)
  install(EXPORT orderby NAMESPACE orderby:: FILE orderby-config.cmake DESTINATION ${package})
  write_basic_package_version_file(orderby-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/orderby-config-version.cmake DESTINATION ${package})
endif()
