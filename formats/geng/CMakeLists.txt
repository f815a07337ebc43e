add_library(dompat_geng STATIC
  bans.cpp embedded.cpp estimate.cpp families.cpp forbidden.cpp generator.cpp geng_arguments.cpp
  geng_source.cpp harvest.cpp known_matches.cpp match_pruner.cpp openings.cpp pace.cpp pruner.cpp
  unwanted.cpp walk.cpp)
target_link_libraries(dompat_geng PUBLIC dompat_screen)

option(DOMPAT_WITH_GENG "Build --geng if the source of nauty's geng is found" ON)
find_path(GENG_SOURCE_DIR geng.c HINTS ${NAUTY_PREFIX} PATH_SUFFIXES share/nauty
  DOC "The folder that holds geng.c, from the same release as nauty's library")
if(DOMPAT_WITH_GENG AND GENG_SOURCE_DIR AND NOT DOMPAT_GENG_COMPILES)
  # geng.c is C, which a release of nauty need not keep valid as C++.
  set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
  try_compile(DOMPAT_GENG_COMPILES ${CMAKE_CURRENT_BINARY_DIR}/trial
    ${CMAKE_CURRENT_SOURCE_DIR}/embedded_portable.cpp CXX_STANDARD 20
    CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${PROJECT_SOURCE_DIR};${GENG_SOURCE_DIR};${NAUTY_INCLUDE_DIRS}")
endif()
if(DOMPAT_WITH_GENG AND GENG_SOURCE_DIR AND DOMPAT_GENG_COMPILES)
  # geng.c is compiled once for each CPU level, and takes common names such as `graph` and `data`.
  set(copies embedded_avx2.cpp embedded_portable.cpp)
  target_sources(dompat_geng PRIVATE ${copies})
  # Its loops run over a dozen vertices, too few for vectors or for calls of memcpy.
  set_source_files_properties(${copies} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS "$<$<CONFIG:Release>:-O2;-fno-builtin>")
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    set_property(SOURCE embedded_avx2.cpp APPEND PROPERTY COMPILE_OPTIONS -mpopcnt -mbmi -mbmi2)
  endif()
  target_include_directories(dompat_geng SYSTEM PRIVATE ${GENG_SOURCE_DIR} ${NAUTY_INCLUDE_DIRS})
  target_compile_definitions(dompat_geng PRIVATE DOMPAT_GENG_VERSION="${NAUTY_VERSION}")
  file(STRINGS ${GENG_SOURCE_DIR}/geng.c knows_p REGEX "SWBOOLEAN *\\('p'")
  if(knows_p)
    target_compile_definitions(dompat_geng PRIVATE DOMPAT_GENG_KNOWS_P)
  endif()
elseif(DOMPAT_WITH_GENG AND GENG_SOURCE_DIR)
  message(WARNING "${GENG_SOURCE_DIR}/geng.c does not compile as C++, so there will be no --geng")
else()
  message(STATUS "Building without nauty's geng.c, so without --geng")
endif()
