# import_static(NAME HEADER) gives the target static::NAME. Each shared library adds to the start-up
# of every run, so the target is the static library where the system has one.
function(import_static name header)
  find_library(DOMPAT_${name}_LIBRARY NAMES lib${name}.a ${name} REQUIRED)
  find_path(DOMPAT_${name}_INCLUDE_DIR ${header} REQUIRED)
  add_library(static::${name} UNKNOWN IMPORTED GLOBAL)
  set_target_properties(static::${name} PROPERTIES IMPORTED_LOCATION ${DOMPAT_${name}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${DOMPAT_${name}_INCLUDE_DIR})
endfunction()
