target_sources(dompat_library PRIVATE
  checker.cpp count.cpp perfect_matching.cpp size_limit.cpp solver.cpp)
