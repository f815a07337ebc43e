target_sources(dompat_library PRIVATE
  components.cpp copies.cpp engine.cpp halves.cpp large_graphs.cpp schedule.cpp sized.cpp)
