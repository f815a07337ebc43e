# The library, its headers, the CMake package and the manual. Each program's folder installs it.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/dompat)

install(TARGETS dompat_library EXPORT dompat-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY lib/include/dompat TYPE INCLUDE)
install(EXPORT dompat-targets NAMESPACE dompat:: DESTINATION ${package_folder})
if(DOMPAT_PROGRAMS)
  install(TARGETS dompat_screening EXPORT dompat-screen-targets)
  install(EXPORT dompat-screen-targets NAMESPACE dompat:: DESTINATION ${package_folder})
endif()
write_basic_package_version_file(dompat-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/dompat-config.cmake ${PROJECT_BINARY_DIR}/dompat-config-version.cmake
  DESTINATION ${package_folder})

install(FILES THIRD-PARTY-NOTICES.txt TYPE DOC)
install(FILES README.md CHANGELOG.md TYPE DOC OPTIONAL)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN build EXCLUDE)
