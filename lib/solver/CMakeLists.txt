target_sources(dompat_library PRIVATE registry.cpp)
