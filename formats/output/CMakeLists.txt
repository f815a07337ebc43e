add_library(dompat_output STATIC
  compress.cpp descriptor.cpp destination.cpp drawing.cpp escape.cpp file.cpp graphviz.cpp
  ids.cpp report.cpp report_tables.cpp report_undecided.cpp)
target_link_libraries(dompat_output PUBLIC dompat_internals PRIVATE static::z static::zstd)
