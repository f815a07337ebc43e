target_sources(dompat_library PRIVATE
  problem/arrange.cpp problem/augment.cpp problem/prices.cpp problem/rounds.cpp
  problem/search_cache.cpp problem/transitivity.cpp
  reduce/counting.cpp reduce/cover_rules.cpp reduce/forcing.cpp reduce/link_rules.cpp
  reduce/reduce.cpp
  backtrack/copies.cpp backtrack/embedding.cpp backtrack/vertex_sets.cpp
  deepening/deepening.cpp
  descent/descent.cpp descent/lanes.cpp
  elimination/decomposition.cpp elimination/elimination.cpp
  linear/linear.cpp linear/subtree.cpp linear/tableau.cpp
  local/annealing.cpp local/greedy.cpp local/rotation.cpp
  sweep/averaging.cpp sweep/course.cpp sweep/ordering.cpp sweep/pass.cpp sweep/sweep.cpp)
# Fused multiplications round differently, and a witness must be the same on every platform.
set_source_files_properties(linear/tableau.cpp TARGET_DIRECTORY dompat_library
  PROPERTIES COMPILE_OPTIONS -ffp-contract=off)
if(has_cadical)
  target_sources(dompat_library PRIVATE
    clauses/clauses.cpp clauses/cuts.cpp clauses/encoding.cpp clauses/formula.cpp)
else()
  target_sources(dompat_library PRIVATE clauses/without_cadical.cpp)
endif()
if(has_clp)
  set(branch_and_cut
    integer/domain.cpp integer/dominated.cpp integer/dual_bound.cpp integer/minimiser.cpp
    integer/modular_cuts.cpp integer/neighbourhoods.cpp integer/part.cpp integer/presolve.cpp
    integer/programme.cpp integer/relaxation.cpp integer/rounding.cpp integer/tree.cpp
    models/branch_and_cut.cpp models/cliques.cpp models/growth.cpp models/network.cpp
    models/pair_model.cpp models/tree_model.cpp models/vertex_model.cpp)
  target_sources(dompat_library PRIVATE ${branch_and_cut})
  set_source_files_properties(${branch_and_cut} TARGET_DIRECTORY dompat_library
    PROPERTIES COMPILE_OPTIONS "-ffp-contract=off;$<$<CONFIG:Release>:-O2>")
else()
  target_sources(dompat_library PRIVATE models/without_clp.cpp)
endif()
