# The scripts look for each other, and for dompat, in their own folder.
foreach(script dompat-merge dompat-parallel dompat-parts dompat-slurm)
  configure_file(${script} ${PROJECT_BINARY_DIR}/${script} COPYONLY)
  install(PROGRAMS ${script} TYPE BIN)
endforeach()
