cmake_minimum_required(VERSION 3.22)
project(dompat VERSION 1.2.0 LANGUAGES CXX
        DESCRIPTION "Screens graph databases for dominating patterns")

if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW)  # Boost is found by its own package file
endif()

option(DOMPAT_PROGRAMS "Build the programs, and not the library alone" ${PROJECT_IS_TOP_LEVEL})
option(DOMPAT_PYTHON "Build the Python module too" OFF)
option(DOMPAT_TESTS "Build the tests" OFF)
option(DOMPAT_WERROR "Treat compiler warnings as errors" OFF)
# Accepted for the sake of existing build scripts.
option(DOMPAT_QUICK_START "Has no effect" OFF)
mark_as_advanced(DOMPAT_QUICK_START)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${DOMPAT_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
  # GCC 12 gives this warning for correct uses of std::string.
  add_compile_options(-Wno-restrict)
endif()

if(PROJECT_IS_TOP_LEVEL OR DOMPAT_PYTHON)
  # So that the libraries fit into a shared object, such as the Python module, at no cost in speed.
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  include(CheckPIESupported)
  check_pie_supported()
  add_compile_options(-fno-semantic-interposition)
endif()

include(GNUInstallDirs)
include(cmake/static.cmake)
find_package(PkgConfig REQUIRED)
find_package(TBB REQUIRED)
pkg_check_modules(NAUTY REQUIRED IMPORTED_TARGET nauty)

add_subdirectory(lib)
if(DOMPAT_PROGRAMS)
  add_subdirectory(formats)
  add_subdirectory(app)
  add_subdirectory(tools)
  if(DOMPAT_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
  include(cmake/package.cmake)
endif()
