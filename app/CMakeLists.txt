include(GNUInstallDirs)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(dompat_options STATIC options.cpp)
target_include_directories(dompat_options PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(dompat_options PUBLIC DOMPAT_VERSION="${PROJECT_VERSION}")

add_executable(dompat
  arguments.cpp config.cpp console.cpp help.cpp ledger.cpp main.cpp monitor.cpp patterns.cpp
  recorder.cpp run.cpp signals.cpp status.cpp system.cpp values.cpp)
target_link_libraries(dompat PRIVATE dompat_options dompat_screen dompat_input dompat_output
  CLI11::CLI11 nlohmann_json::nlohmann_json)
# Nothing here runs for each graph, and CLI11 and the JSON library are slow to optimise.
target_compile_options(dompat PRIVATE $<$<CONFIG:Release>:-O1>)
install(TARGETS dompat)

add_subdirectory(manual)
