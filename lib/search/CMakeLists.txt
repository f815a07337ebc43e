target_sources(dompat_library PRIVATE
  shapes/shape_roles.cpp shapes/shape_signatures.cpp shapes/shape_table.cpp
  basis/branch.cpp basis/cell_tally.cpp basis/cpu.cpp basis/host_symmetry.cpp basis/plan.cpp
  basis/route.cpp basis/subset_table.cpp
  kernels/narrowing.cpp kernels/searches_by_width.cpp
  prepared/host.cpp prepared/recogniser.cpp
  subsets/subset_search.cpp
  words/siblings.cpp words/spanning_patterns.cpp words/word_goal.cpp words/word_search.cpp
  matrix/dense_search.cpp
  lists/sparse_branching.cpp lists/sparse_search.cpp
  bitset/bitset_search.cpp
  fixed_size.cpp)

# One source, compiled for each CPU level: these files cannot share a translation unit.
set(kernels kernels/avx2.cpp kernels/avx512.cpp kernels/portable.cpp
  bitset/avx2.cpp bitset/portable.cpp)
target_sources(dompat_library PRIVATE ${kernels})
set_source_files_properties(${kernels} TARGET_DIRECTORY dompat_library PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS "-Wno-psabi;$<$<CONFIG:Release>:-O2>")
