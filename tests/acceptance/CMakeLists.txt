foreach(name compressed databases ranges truth manual install promises linking)
  dompat_script_test(${name} ${name}_test.py)
endforeach()
# These run CMake on the build folder.
set_tests_properties(manual install promises PROPERTIES RESOURCE_LOCK build_folder)
