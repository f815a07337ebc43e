find_package(Boost REQUIRED)
dompat_test(solver boost_test.cpp checker_test.cpp decide_test.cpp matcher_test.cpp oracle_test.cpp
  LIBRARIES Boost::headers)
