foreach(topic columns conditions faults geng guide labels names prune reports resume values ways)
  dompat_script_test(app_${topic} ${topic}_test.py)
endforeach()
