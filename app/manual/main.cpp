#include <fstream>
#include <iostream>

#include "app/manual/manual.hpp"

int main(int argc, char** argv) {
  if (argc != 4) {
    std::cerr << "usage: dompat_manual MAN-PAGE BASH-COMPLETION ZSH-COMPLETION\n";
    return 2;
  }
  const auto save = [](const char* path, const std::string& text) {
    if (std::ofstream(path) << text << std::flush) return true;
    std::cerr << "dompat_manual: cannot write " << path << '\n';
    return false;
  };
  using namespace dompat::app;
  const bool saved = save(argv[1], man_page()) && save(argv[2], bash_completion()) &&
                     save(argv[3], zsh_completion());
  return saved ? 0 : 1;
}
