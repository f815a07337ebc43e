target_sources(dompat_library PRIVATE
  problem/arrange.cpp problem/augment.cpp problem/prices.cpp problem/rounds.cpp
  problem/search_cache.cpp
  reduce/counting.cpp reduce/cover_rules.cpp reduce/reduce.cpp
  backtrack/copies.cpp backtrack/embedding.cpp backtrack/vertex_sets.cpp
  deepening/deepening.cpp
  descent/descent.cpp descent/lanes.cpp
  elimination/decomposition.cpp elimination/elimination.cpp
  linear/linear.cpp linear/subtree.cpp linear/tableau.cpp
  local/annealing.cpp local/greedy.cpp local/rotation.cpp
  sweep/course.cpp sweep/ordering.cpp sweep/sweep.cpp)
# Fused multiplications round differently, and a witness must be the same on every platform.
set_source_files_properties(linear/tableau.cpp TARGET_DIRECTORY dompat_library
  PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
if(has_cadical)
  target_sources(dompat_library PRIVATE
    clauses/clauses.cpp clauses/cuts.cpp clauses/encoding.cpp clauses/formula.cpp)
else()
  target_sources(dompat_library PRIVATE clauses/without_cadical.cpp)
endif()
