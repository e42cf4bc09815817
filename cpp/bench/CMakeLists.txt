find_package(benchmark REQUIRED)
find_package(hwy REQUIRED)
find_path(PDQSORT_FOLDER pdqsort.h REQUIRED)

add_executable(kernels kernels.cpp)
target_include_directories(kernels SYSTEM PRIVATE ${PDQSORT_FOLDER})
target_link_libraries(kernels PRIVATE orderby_internals benchmark::benchmark hwy::hwy_contrib)

add_executable(view_edits view_edits.cpp)
target_link_libraries(view_edits PRIVATE orderby_internals benchmark::benchmark)
