dompat_script_test(ov test_ov.py)
dompat_script_test(model test_model.py)
dompat_script_test(benchmark test_benchmark.py)
dompat_script_test(cluster cluster_test.py)
