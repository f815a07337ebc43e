target_sources(dompat_library PRIVATE
  branch.cpp cell_tally.cpp cpu.cpp dense_search.cpp engine.cpp host.cpp host_symmetry.cpp job.cpp narrowing.cpp plan.cpp recogniser.cpp
  sparse_branching.cpp sparse_search.cpp subset_search.cpp subset_table.cpp)

# One source, compiled for three CPU levels: these files cannot share a translation unit.
set(kernels kernels/avx2.cpp kernels/avx512.cpp kernels/portable.cpp)
target_sources(dompat_library PRIVATE ${kernels})
set_source_files_properties(${kernels} TARGET_DIRECTORY dompat_library PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS "-Wno-psabi;$<$<CONFIG:Release>:-O2>")
