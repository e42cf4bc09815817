cmake_minimum_required(VERSION 3.20)
project(orderby_wasm CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wshadow)

set(ORDERBY_TARGET tests
    CACHE STRING "tests, fuzz or bench natively; wasm or fallback with Emscripten")

if(EMSCRIPTEN)
  # Automatic unrolling adds a tenth to the size and no speed. Loops that gain have a pragma.
  set(flags -flto -mbulk-memory -fno-exceptions -fno-rtti)
  if(ORDERBY_TARGET STREQUAL wasm)
    list(APPEND flags -msimd128)
  endif()
  add_compile_options(-O2 -fno-unroll-loops -DNDEBUG -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0 ${flags})
elseif(ORDERBY_TARGET STREQUAL bench)
  add_compile_options(-O2 -DNDEBUG)
else()
  add_compile_options(-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  if(ORDERBY_TARGET STREQUAL fuzz)
    add_compile_options(-fsanitize=fuzzer-no-link)
  endif()
endif()

add_library(
  orderby_core OBJECT
  cpp/collate/presorter.cpp
  cpp/keys/decimal_column.cpp
  cpp/keys/encode_key.cpp
  cpp/keys/exact_number_key.cpp
  cpp/keys/number_key.cpp
  cpp/keys/text_key.cpp
  cpp/keys/token_key.cpp
  cpp/parse/iso_date.cpp
  cpp/parse/local_date.cpp
  cpp/parse/notation.cpp
  cpp/parse/parse_number.cpp
  cpp/parse/text_parser.cpp
  cpp/sort/group_sorter.cpp
  cpp/sort/select_page.cpp
  cpp/sort/sort_job.cpp
  cpp/sort/sort_words.cpp
  cpp/view/key_list.cpp
  cpp/view/order_tree.cpp
  cpp/view/rank_ladder.cpp
  cpp/view/sorted_view.cpp
  cpp/view/stored_column.cpp
  cpp/view/stored_column_edits.cpp
  cpp/view/stored_key.cpp)
target_include_directories(orderby_core PUBLIC cpp)

if(EMSCRIPTEN)
  # Built for size, since inlining would double these and gain little.
  file(GLOB parsers cpp/parse/*.cpp)
  set_source_files_properties(
    cpp/bindings.cpp cpp/keys/decimal_column.cpp cpp/keys/exact_number_key.cpp
    cpp/keys/text_key.cpp cpp/keys/token_key.cpp ${parsers} PROPERTIES COMPILE_OPTIONS -Os)
  # With -Os alone, Emscripten 3.1.6 inlines nothing, not even an array's operator[].
  file(GLOB view cpp/view/*.cpp)
  set_source_files_properties(${view} cpp/collate/presorter.cpp
                              PROPERTIES COMPILE_OPTIONS "-Os;-finline-functions")
  add_executable(core cpp/bindings.cpp)
  target_link_libraries(core PRIVATE orderby_core)
  # There is no glue: js/engine/bridge/core.ts gives the two imports that bindings.cpp describes.
  set_target_properties(core PROPERTIES SUFFIX .wasm)
  target_link_options(
    core PRIVATE
    -O3 ${flags} --no-entry --emit-symbol-map -sSTANDALONE_WASM -sERROR_ON_UNDEFINED_SYMBOLS=0
    -sWARN_ON_UNDEFINED_SYMBOLS=0 -Wl,--wrap=emscripten_resize_heap -sMALLOC=emmalloc
    -sINITIAL_MEMORY=1MB -sTOTAL_STACK=256KB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB)
elseif(ORDERBY_TARGET STREQUAL bench)
  add_subdirectory(cpp/bench)
else()
  enable_testing()
  add_subdirectory(tests/native)
endif()
