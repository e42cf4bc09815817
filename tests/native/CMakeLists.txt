add_library(test_model STATIC arrow_model.cpp generate.cpp play_columns.cpp play_view.cpp
                              play_window.cpp reference.cpp run_job.cpp write_tuples.cpp)
target_link_libraries(test_model PUBLIC orderby_internals)

if(ORDERBY_FUZZERS)
  foreach(name fuzz_columns fuzz_order fuzz_tuples fuzz_view)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE test_model)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()

if(BUILD_TESTING)
  find_package(GTest REQUIRED)
  add_executable(
    native_tests order_by_test.cpp order_tree_test.cpp page_sieve_test.cpp presorter_test.cpp
                 rank_ladder_test.cpp reader_test.cpp sort_job_test.cpp sort_words_test.cpp
                 sorted_view_test.cpp column_reader_test.cpp window_test.cpp)
  target_sources(native_tests PRIVATE library_arrow_test.cpp library_columns_test.cpp
                                      library_routes_test.cpp library_sort_test.cpp)
  target_link_libraries(native_tests PRIVATE test_model GTest::gtest_main)
  add_test(NAME native_tests COMMAND native_tests)
endif()
