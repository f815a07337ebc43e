dompat_test(pattern parse_test.cpp)
