target_sources(dompat_library PRIVATE minimality.cpp)
