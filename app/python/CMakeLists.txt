# The package is put together in python/ of the build folder, from where it can be imported.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 REQUIRED)
set(package ${PROJECT_BINARY_DIR}/python/dompat)

Python3_add_library(dompat_python MODULE WITH_SOABI
  conversions.cpp evaluating.cpp interpreter.cpp matching.cpp module.cpp screening.cpp)
set_target_properties(dompat_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
  CXX_VISIBILITY_PRESET hidden UNITY_BUILD ON)
target_include_directories(dompat_python PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/lib)
target_compile_definitions(dompat_python PRIVATE DOMPAT_VERSION="${PROJECT_VERSION}")
target_compile_options(dompat_python PRIVATE $<$<CONFIG:Release>:-O2>)
# nauty's shared library comes first, since the static one of the programs does not fit a module.
target_link_libraries(dompat_python PRIVATE ${NAUTY_LINK_LIBRARIES} dompat::screen TBB::tbb
  pybind11::headers)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(dompat_python PRIVATE LINKER:--no-as-needed,--exclude-libs,ALL)
endif()

if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
  # An ordinary Python cannot load it. The linters still get its compile commands.
  set_target_properties(dompat_python PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/dompat dompat/*.*)
foreach(source ${sources})
  configure_file(dompat/${source} ${package}/${source} COPYONLY)
endforeach()
