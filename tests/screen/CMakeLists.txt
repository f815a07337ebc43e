dompat_test(screen cross_check_test.cpp judge_test.cpp pipeline_test.cpp LIBRARIES dompat_screen)
