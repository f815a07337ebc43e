# A project of its own. It uses an installed dompat:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=/where/dompat/is
# or builds the library from a git repository:
#   cmake -S . -B build -DDOMPAT_REPOSITORY=URL
cmake_minimum_required(VERSION 3.22)
project(queens LANGUAGES CXX)

if(DOMPAT_REPOSITORY)
  set(DOMPAT_REVISION main CACHE STRING "The branch, tag or commit of dompat")
  include(FetchContent)
  FetchContent_Declare(dompat GIT_REPOSITORY ${DOMPAT_REPOSITORY} GIT_TAG ${DOMPAT_REVISION})
  FetchContent_MakeAvailable(dompat)
else()
  find_package(dompat 1.0 REQUIRED)
endif()
find_package(Boost REQUIRED)

add_executable(queens queens.cpp)
target_link_libraries(queens PRIVATE dompat::dompat Boost::headers)
