target_sources(dompat_library PRIVATE cpu.cpp)
