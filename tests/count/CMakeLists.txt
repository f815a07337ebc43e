dompat_test(count agreement_test.cpp brute_force_test.cpp known_test.cpp matching_test.cpp)
