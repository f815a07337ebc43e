include(GNUInstallDirs)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(dompat_options STATIC options/options.cpp)
target_include_directories(dompat_options PUBLIC ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/lib)
target_compile_definitions(dompat_options PUBLIC DOMPAT_VERSION="${PROJECT_VERSION}")

add_executable(dompat
  system/console.cpp system/signals.cpp system/system.cpp
  options/arguments.cpp options/asking.cpp options/config.cpp options/help.cpp
  options/patterns.cpp options/values.cpp
  results/checkpoint_and_summary.cpp results/result_writer.cpp
  progress/progress_text.cpp progress/progress_thread.cpp
  main.cpp run.cpp)
target_link_libraries(dompat PRIVATE dompat_options dompat_screen dompat_geng dompat_input dompat_output
  CLI11::CLI11 nlohmann_json::nlohmann_json)
# Nothing here runs for each graph, and CLI11 and the JSON library are slow to optimise.
target_compile_options(dompat PRIVATE $<$<CONFIG:Release>:-O1>)
install(TARGETS dompat)

add_subdirectory(manual)
add_subdirectory(screen)
if(DOMPAT_PYTHON)
  add_subdirectory(python)
endif()
