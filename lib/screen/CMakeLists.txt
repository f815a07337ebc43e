pkg_check_modules(XXHASH REQUIRED libxxhash)
add_library(dompat_screen STATIC
  batch.cpp cross_check.cpp input_queue.cpp judge.cpp judge_details.cpp pipeline.cpp query.cpp
  sequencer.cpp worker.cpp)
add_subdirectory(formula)
target_include_directories(dompat_screen SYSTEM PRIVATE ${XXHASH_INCLUDE_DIRS})
target_link_libraries(dompat_screen PUBLIC dompat_internals)
