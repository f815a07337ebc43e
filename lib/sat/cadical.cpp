#include "sat/cadical.hpp"

#include <unistd.h>

#include <mutex>
#include <string_view>
#include <utility>
#include <vector>

namespace dompat {
namespace {

/// CaDiCaL's constructor takes its options from the environment, which would change our witnesses.
/// With CADICAL_API_TRACE it also prints, and a second solver aborts the process. No call turns
/// that off, so the constructor is shown a copy without those variables. Unlike `unsetenv`, that is
/// safe while other threads read the environment, and leaves it as it was for a program that embeds
/// us.
class WithoutCadicalVariables {
 public:
  WithoutCadicalVariables() {
    std::vector<char*> others;
    bool hides_some = false;
    for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
      const bool is_hidden = std::string_view(*entry).starts_with("CADICAL");
      if (!is_hidden) others.push_back(*entry);
      hides_some = hides_some || is_hidden;
    }
    if (!hides_some) return;
    others.push_back(nullptr);
    static std::vector<char*> shown;  // A reader may still be in it afterwards.
    if (shown != others) shown = std::move(others);
    whole_ = std::exchange(environ, shown.data());
  }

  ~WithoutCadicalVariables() {
    if (whole_ != nullptr) environ = whole_;
  }

  WithoutCadicalVariables(const WithoutCadicalVariables&) = delete;
  WithoutCadicalVariables& operator=(const WithoutCadicalVariables&) = delete;

 private:
  char** whole_ = nullptr;
};

}  // namespace

std::unique_ptr<CaDiCaL::Solver> quiet_cadical(
    std::initializer_list<std::pair<const char*, int>> options) {
  // Solvers share no state while they solve, but each constructor rewrites a static table of
  // options, which `set` reads.
  static std::mutex option_table;
  const std::scoped_lock lock(option_table);
  const WithoutCadicalVariables hiding;
  auto cadical = std::make_unique<CaDiCaL::Solver>();
  cadical->set("quiet", 1);
  // From version 3, this would number new variables where we number ours. Older ones ignore it.
  cadical->set("factor", 0);
  for (const auto& [name, value] : options) cadical->set(name, value);
  return cadical;
}

}  // namespace dompat
