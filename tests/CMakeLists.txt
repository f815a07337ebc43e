find_package(doctest REQUIRED)

# Test code is compiled for a quick build; the code under test keeps its optimisation.
add_compile_options(-O1)
add_subdirectory(support)

# dompat_test(NAME SOURCES... [LIBRARIES targets...]) makes the doctest program test_NAME.
function(dompat_test name)
  cmake_parse_arguments(PARSE_ARGV 1 TEST "" "" LIBRARIES)
  add_executable(test_${name} ${TEST_UNPARSED_ARGUMENTS})
  set_target_properties(test_${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(test_${name} PRIVATE dompat_test_support ${TEST_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

# dompat_script_test(NAME FILE) runs a Python unittest file against the built programs.
# A file that skipped all its tests exits with 77.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
function(dompat_script_test name file)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${file})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT
    "DOMPAT_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

foreach(folder graph pattern solver search engine count reference screen formats app tools python acceptance)
  add_subdirectory(${folder})
endforeach()
