# Built for size, since inlining would double these and gain little.
file(GLOB small ../parse/*.cpp ../keys/decimal_column.cpp ../keys/exact_number_key.cpp
     ../keys/settle_key.cpp ../keys/text_key.cpp ../keys/token_key.cpp)
set_source_files_properties(${small} TARGET_DIRECTORY orderby PROPERTIES COMPILE_OPTIONS -Os)
# Smaller still, where that costs no time. It would slow the other parsers down by a third.
file(GLOB smallest ../parse/date_parts.cpp ../parse/iso_strictness.cpp ../parse/local_date.cpp
     ../parse/notation.cpp ../parse/reading_report.cpp)
set_source_files_properties(${smallest} TARGET_DIRECTORY orderby PROPERTIES COMPILE_OPTIONS -Oz)
# With -Os alone, Emscripten 3.1.6 inlines nothing, not even an array's operator[].
file(GLOB small_but_inlined ../view/*.cpp ../collate/presorter.cpp ../sort/page_sieve.cpp
     ../sort/sort_job.cpp ../columns/*.cpp)
set_source_files_properties(${small_but_inlined} TARGET_DIRECTORY orderby
                            PROPERTIES COMPILE_OPTIONS "-Os;-finline-functions")

# The memory stops short of 4 GiB, so that only large blocks need support/reallocate.h.
# Each cut of scripts/lib/core-parts.js may lengthen the table, so that has no maximum.
# There is no glue. scripts/lib/emscripten.js lists the imports, which the wrapper gives.
add_executable(core job_bindings.cpp extras_bindings.cpp view_bindings.cpp window_bindings.cpp
                    without_glue.cpp)
set_target_properties(core PROPERTIES SUFFIX .wasm)
target_compile_options(core PRIVATE -Os)
target_compile_definitions(core PRIVATE EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
target_link_libraries(core PRIVATE orderby_internals)
target_link_options(
  core PRIVATE
  -Os --no-entry --emit-symbol-map -sSTANDALONE_WASM -sERROR_ON_UNDEFINED_SYMBOLS=0
  -sWARN_ON_UNDEFINED_SYMBOLS=0 -Wl,--wrap=emscripten_resize_heap -sMALLOC=emmalloc
  -sINITIAL_MEMORY=1MB -sTOTAL_STACK=256KB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4095MB
  -sALLOW_TABLE_GROWTH)
