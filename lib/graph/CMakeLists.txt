target_sources(dompat_library PRIVATE graph.cpp view.cpp)
