target_sources(dompat_library PRIVATE
  circuit.cpp copy_search.cpp counting.cpp dominator_search.cpp listing.cpp minimality.cpp
  planner.cpp polynomial.cpp product.cpp side_solvers.cpp table_pass.cpp tables.cpp truth_table.cpp
  witness.cpp)
