target_sources(dompat_library PRIVATE registry.cpp)
target_sources(dompat_library PRIVATE checker.cpp decide.cpp matcher.cpp)
