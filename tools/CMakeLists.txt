include(GNUInstallDirs)
find_package(CLI11 REQUIRED)
add_library(dompat_tool_command STATIC common/command.cpp)
target_link_libraries(dompat_tool_command PUBLIC dompat_internals PRIVATE CLI11::CLI11)
# CLI11 is slow to optimise, and runs once.
target_compile_options(dompat_tool_command PRIVATE $<$<CONFIG:Release>:-O1>)

add_executable(dompat-ov ov/main.cpp ov/vectors.cpp)
target_link_libraries(dompat-ov PRIVATE dompat_tool_command)
add_executable(dompat-model model/main.cpp)
target_link_libraries(dompat-model PRIVATE dompat_tool_command dompat_input)
install(TARGETS dompat-ov dompat-model)

# The benchmark's driver stays in the build folder.
add_executable(dompat-measure measure/main.cpp measure/sample.cpp)
target_link_libraries(dompat-measure PRIVATE dompat_tool_command dompat_input)
add_subdirectory(cluster)
