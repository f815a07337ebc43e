find_package(ZLIB REQUIRED)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)
add_library(dompat_input STATIC open.cpp)
target_link_libraries(dompat_input PUBLIC dompat_internals PRIVATE PkgConfig::ZSTD ZLIB::ZLIB)
