add_executable(dump_graphs dump.cpp)
set_target_properties(dump_graphs PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(dump_graphs PRIVATE dompat_input)

dompat_test(source source.cpp LIBRARIES dompat_input)
dompat_script_test(formats test_formats.py)
dompat_script_test(containers test_containers.py)
