// A program for release 1.1.0 that uses all of screen.hpp, and what dompat.hpp gained.
#include <atomic>
#include <chrono>
#include <dompat/screen.hpp>
#include <iostream>
#include <utility>

namespace {

using namespace dompat;
using namespace std::chrono_literals;

void show(Screen first) {
  // Taking its address fails if it is ever overloaded.
  const auto next = &Screen::next;
  Screen screen = std::move(first);
  while (!screen.ready()) screen.wait_for(10ms);
  while (const std::optional<Hit> hit = (screen.*next)()) {
    const auto& [answer, pattern, witness, past_size_limit] = static_cast<const Result&>(*hit);
    std::cout << hit->id << ' ' << hit->position << ' ' << hit->record << ' ' << hit->graph6()
              << ' ' << static_cast<int>(answer) << " [" << pattern << "] " << witness.size() << ' '
              << past_size_limit << '\n';
  }
  [[maybe_unused]] const std::uint64_t position = screen.position();
  const auto [read, considered, selected, undecided, bad] = screen.totals();
  std::cout << read << ' ' << considered << ' ' << selected << ' ' << undecided << ' ' << bad
            << '\n';
}

void show_files(const std::vector<std::string>& paths, const ScreenOptions& options) {
  try {
    show(Screen(paths, options));
  } catch (const UsageError&) {
    std::cout << "usage\n";
  } catch (const InputError&) {
    std::cout << "input\n";
  }
}

}  // namespace

int main() {
  show_files({"graphs.g6"}, {.patterns = {Pattern("C4.."), Pattern("K3")},
                             .contains = {Pattern("claw")},
                             .free = {Pattern("K4")},
                             .where = {"gamma >= 2"},
                             .all = true,
                             .invert = false,
                             .induced = true,
                             .witness = true,
                             .any_size = false,
                             .solver = "auto",
                             .timeout = 60s,
                             .threads = 2,
                             .shard_residue = 1,
                             .shard_modulus = 2});
  int warnings = 0;
  show_files({"named.csv"}, {.patterns = {Pattern("P3")},
                             .induced = false,
                             .witness = false,
                             .format = "csv",
                             .id_column = "name",
                             .graph_column = "3",
                             .skip_bad = true,
                             .max_vertices = 6,
                             .max_record_bytes = 1000,
                             .on_warning = [&](const std::string&) { ++warnings; }});
  std::cout << warnings << '\n';
  // The fields keep their order.
  show_files({"named.csv", "named.csv"}, {{Pattern("K1")}, {}, {}, {"n > 5"}, false, true});
  show_files({"missing.g6"}, {});
  show_files({"graphs.g6"}, {.where = {"gamma >"}});

  Vertex order = 0;
  const Screen::Graphs edgeless = [&]() -> std::optional<Graph> {
    return ++order <= 4 ? std::optional(Graph(order, {})) : std::nullopt;
  };
  show(Screen(edgeless, {.patterns = {Pattern("I2..3")}}));

  const auto find_within = &Matcher::find_within;
  const std::atomic<bool> cancelled = false;
  Matcher matcher(Pattern("C5.."), Options{"auto", true, true, std::nullopt, 1, true});
  std::cout << (matcher.*find_within)(Graph::parse("Dhc"), 60s, &cancelled).pattern << ' '
            << static_cast<int>(matcher.find_within(Graph::parse("Bw"), std::nullopt).answer)
            << '\n';
}
