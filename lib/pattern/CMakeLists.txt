target_sources(dompat_library PRIVATE construct.cpp expression.cpp parse.cpp suggest.cpp)
