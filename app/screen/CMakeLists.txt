# dompat::screen holds the pipeline and the formats in one archive, so that no internal target has to
# be exported. Unlike the programs it takes the shared compression libraries, because Debian's static
# ones cannot be part of a shared object.
set(parts dompat_screen dompat_geng dompat_input dompat_output)
add_library(dompat_screening STATIC graph_feed.cpp hits.cpp screen.cpp ../system/system.cpp)
add_library(dompat::screen ALIAS dompat_screening)
set_target_properties(dompat_screening PROPERTIES OUTPUT_NAME dompat-screen EXPORT_NAME screen)
target_include_directories(dompat_screening PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/lib)
add_dependencies(dompat_screening ${parts})
foreach(part ${parts})
  target_sources(dompat_screening PRIVATE $<TARGET_OBJECTS:${part}>)
endforeach()

find_package(Threads REQUIRED)
target_link_libraries(dompat_screening PUBLIC dompat_library
  PRIVATE TBB::tbb Threads::Threads ${CMAKE_DL_LIBS})
foreach(name bz2 expat lzma z zstd)
  find_library(DOMPAT_SHARED_${name} ${name} REQUIRED)
  target_link_libraries(dompat_screening PRIVATE ${DOMPAT_SHARED_${name}})
endforeach()
