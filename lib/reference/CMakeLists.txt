target_sources(dompat_library PRIVATE base.cpp host.cpp proto.cpp)
