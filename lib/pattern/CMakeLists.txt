target_sources(dompat_library PRIVATE construct.cpp expression.cpp parse.cpp pattern.cpp suggest.cpp)
target_sources(dompat_library PRIVATE shape_roles.cpp shape_signatures.cpp shape_table.cpp)
