target_sources(dompat_screen PRIVATE
  appraiser.cpp facts.cpp fraction.cpp measures.cpp names.cpp parser.cpp range.cpp scanner.cpp
  strategy.cpp vocabulary.cpp)
add_subdirectory(../../invariants invariants)
