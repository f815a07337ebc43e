cmake_minimum_required(VERSION 3.22)
project(dompat VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Screens graph databases for dominating patterns")

option(DOMPAT_TESTS "Build the tests" OFF)
option(DOMPAT_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${DOMPAT_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
  # GCC 12 gives this warning for correct uses of std::string.
  add_compile_options(-Wno-restrict)
endif()

find_package(PkgConfig REQUIRED)
find_package(TBB REQUIRED)
pkg_check_modules(NAUTY REQUIRED IMPORTED_TARGET nauty)

add_subdirectory(lib)
add_subdirectory(formats)
add_subdirectory(app)
add_subdirectory(tools)
if(DOMPAT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
