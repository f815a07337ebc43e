dompat_test(graph codec.cpp)
