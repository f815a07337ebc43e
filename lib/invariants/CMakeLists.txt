target_sources(dompat_screen PRIVATE
  bipartite.cpp clique_number.cpp clique_search.cpp components.cpp connectivity.cpp
  distance_domination.cpp eccentricity.cpp girth.cpp independence_number.cpp leaves.cpp matching.cpp
  multiple_domination.cpp planar.cpp reduction.cpp roman_domination.cpp table.cpp
  upper_domination.cpp)
