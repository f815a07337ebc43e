# Links dompat_library to Clp where it is found, and then sets has_clp.
option(DOMPAT_WITH_CLP "Use Clp if it is found" ON)
find_path(CLP_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or)
find_library(CLP_LIBRARY Clp)
find_library(COINUTILS_LIBRARY CoinUtils)
if(NOT (DOMPAT_WITH_CLP AND CLP_INCLUDE_DIR AND CLP_LIBRARY AND COINUTILS_LIBRARY))
  message(STATUS "Building without Clp, so large irregular graphs are slower")
  return()
endif()
set(has_clp ON)
target_include_directories(dompat_library SYSTEM PRIVATE ${CLP_INCLUDE_DIR})

# The shared Clp loads LAPACK, BLAS and Fortran's runtime, none of which dompat uses, at the start of
# every run. So the programs take the static one, which does not fit into a shared object.
set(is_static 0)
if(DOMPAT_PROGRAMS)
  find_library(DOMPAT_STATIC_CLP libClp.a)
  find_library(DOMPAT_STATIC_COINUTILS libCoinUtils.a)
endif()
if(DOMPAT_PROGRAMS AND DOMPAT_STATIC_CLP AND DOMPAT_STATIC_COINUTILS)
  set(is_static $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
  add_library(dompat_no_lapack STATIC methods/integer/no_lapack.cpp)
  foreach(library ${DOMPAT_STATIC_CLP} ${DOMPAT_STATIC_COINUTILS} dompat_no_lapack static::bz2
                  static::z)
    target_link_libraries(dompat_library PRIVATE $<BUILD_INTERFACE:$<${is_static}:${library}>>)
  endforeach()
endif()
foreach(library ${CLP_LIBRARY} ${COINUTILS_LIBRARY})
  target_link_libraries(dompat_library
    PRIVATE $<BUILD_INTERFACE:$<$<NOT:${is_static}>:${library}>> $<INSTALL_INTERFACE:${library}>)
endforeach()
