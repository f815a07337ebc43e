dompat_test(engine bitset_test.cpp methods_test.cpp large_test.cpp)
if(DOMPAT_WITH_CADICAL AND CADICAL_INCLUDE_DIR AND CADICAL_LIBRARY)
  target_compile_definitions(test_engine PRIVATE DOMPAT_HAS_CADICAL)
endif()
