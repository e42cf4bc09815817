find_package(benchmark REQUIRED)
find_package(hwy REQUIRED)
find_path(PDQSORT_FOLDER pdqsort.h REQUIRED)

add_executable(kernels kernels.cpp)
target_include_directories(kernels SYSTEM PRIVATE ${PDQSORT_FOLDER})
target_link_libraries(kernels PRIVATE orderby_internals benchmark::benchmark hwy::hwy_contrib)

add_executable(view_edits view_edits.cpp)
target_link_libraries(view_edits PRIVATE orderby_internals benchmark::benchmark)

add_executable(structs structs.cpp)
target_link_libraries(structs PRIVATE orderby_internals benchmark::benchmark)

# tests/bench/in-native.js installs Arrow, and gives its folder.
set(ORDERBY_ARROW_PREFIX "" CACHE PATH "Where Arrow C++ is installed, for the race with it")
if(EXISTS "${ORDERBY_ARROW_PREFIX}")
  find_package(Arrow REQUIRED PATHS ${ORDERBY_ARROW_PREFIX} NO_DEFAULT_PATH)
  find_package(ArrowCompute REQUIRED PATHS ${ORDERBY_ARROW_PREFIX} NO_DEFAULT_PATH)
  add_executable(arrow_race arrow_race.cpp)
  target_link_libraries(arrow_race PRIVATE orderby_internals benchmark::benchmark
                                           ArrowCompute::arrow_compute_shared)
  # Arrow may need a newer C++ runtime than the system's, and then brings it.
  target_link_directories(arrow_race PRIVATE ${ORDERBY_ARROW_PREFIX}/lib)
endif()
