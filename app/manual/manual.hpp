// The files that the build derives from the definition of the options.
#pragma once

#include <string>

namespace dompat::app {

std::string man_page();
std::string bash_completion();
std::string zsh_completion();

}  // namespace dompat::app
