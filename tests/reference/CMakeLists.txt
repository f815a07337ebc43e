dompat_test(reference agreement_test.cpp limits_test.cpp symmetry_test.cpp)
dompat_script_test(reference_expected test_expected.py)
