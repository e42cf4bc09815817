find_package(benchmark REQUIRED)
find_path(PDQSORT_FOLDER pdqsort.h REQUIRED)

add_executable(kernels kernels.cpp)
target_include_directories(kernels SYSTEM PRIVATE ${PDQSORT_FOLDER})
target_link_libraries(kernels PRIVATE orderby_core benchmark::benchmark)

add_executable(view_edits view_edits.cpp)
target_link_libraries(view_edits PRIVATE orderby_core benchmark::benchmark)
