target_sources(dompat_library PRIVATE codec.cpp graph.cpp matching.cpp view.cpp)

# nauty's header takes common names such as `graph`, `set` and `bit`, so it is compiled alone.
target_sources(dompat_library PRIVATE symmetry.cpp)
set_source_files_properties(symmetry.cpp TARGET_DIRECTORY dompat_library
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
