target_sources(dompat_library PRIVATE child.cpp)
