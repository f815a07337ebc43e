add_executable(dompat_manual completion.cpp main.cpp man_page.cpp)
target_link_libraries(dompat_manual PRIVATE dompat_options dompat_screen dompat_input)
target_compile_options(dompat_manual PRIVATE -O0)
set_target_properties(dompat_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

set(man_page ${PROJECT_BINARY_DIR}/dompat.1)
set(bash_completion ${PROJECT_BINARY_DIR}/dompat.bash)
set(zsh_completion ${PROJECT_BINARY_DIR}/_dompat)
add_custom_command(OUTPUT ${man_page} ${bash_completion} ${zsh_completion}
  COMMAND dompat_manual ${man_page} ${bash_completion} ${zsh_completion}
  DEPENDS dompat_manual
  COMMENT "Generating the manual page and the shell completions" VERBATIM)
add_custom_target(manual ALL DEPENDS ${man_page} ${bash_completion} ${zsh_completion})

install(FILES ${man_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${bash_completion} RENAME dompat
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
# Debian's zsh looks in the first under /usr and in the second under /usr/local.
install(FILES ${zsh_completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES ${zsh_completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
