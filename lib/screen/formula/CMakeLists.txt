target_sources(dompat_screen PRIVATE
  appraiser.cpp fraction.cpp measures.cpp parser.cpp range.cpp scanner.cpp strategy.cpp)
