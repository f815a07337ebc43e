dompat_test(reference agreement_test.cpp limits_test.cpp symmetry_test.cpp)
