add_library(dompat_library STATIC)
add_library(dompat::dompat ALIAS dompat_library)
set_target_properties(dompat_library PROPERTIES OUTPUT_NAME dompat EXPORT_NAME dompat)
target_compile_features(dompat_library PUBLIC cxx_std_20)
target_include_directories(dompat_library
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
if(DOMPAT_PROGRAMS)
  # The programs take nauty's code from its static library, which spares them two shared ones.
  find_library(DOMPAT_STATIC_NAUTY libnauty.a HINTS ${NAUTY_LIBDIR} NO_DEFAULT_PATH)
  target_link_libraries(dompat_library
    PRIVATE $<BUILD_INTERFACE:$<$<BOOL:${DOMPAT_STATIC_NAUTY}>:${DOMPAT_STATIC_NAUTY}>>)
endif()
target_link_libraries(dompat_library PRIVATE TBB::tbb PkgConfig::NAUTY)

# The project's own programs and tests may also use the headers that are not public.
add_library(dompat_internals INTERFACE)
target_include_directories(dompat_internals
  INTERFACE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR})
target_link_libraries(dompat_internals INTERFACE dompat_library TBB::tbb)

find_package(Boost REQUIRED)
target_include_directories(dompat_library SYSTEM PRIVATE ${Boost_INCLUDE_DIRS})

option(DOMPAT_WITH_CADICAL "Use CaDiCaL if it is found" ON)
find_path(CADICAL_INCLUDE_DIR cadical.hpp)
find_library(CADICAL_LIBRARY NAMES libcadical.a cadical)
if(DOMPAT_WITH_CADICAL AND CADICAL_INCLUDE_DIR AND CADICAL_LIBRARY)
  target_include_directories(dompat_library SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
  target_link_libraries(dompat_library PRIVATE ${CADICAL_LIBRARY})
  target_sources(dompat_library PRIVATE sat/cadical.cpp)
  set(has_cadical DOMPAT_HAS_CADICAL)
else()
  message(STATUS "Building without CaDiCaL, so long patterns are slower and --solver sat is missing")
endif()

include(${PROJECT_SOURCE_DIR}/cmake/clp.cmake)

add_subdirectory(graph)
add_subdirectory(pattern)
add_subdirectory(solver)
add_subdirectory(process)
add_subdirectory(search)
add_subdirectory(methods)
add_subdirectory(count)
add_subdirectory(engine)
add_subdirectory(reference)
add_subdirectory(matcher)
if(DOMPAT_PROGRAMS)
  add_subdirectory(screen)
endif()
