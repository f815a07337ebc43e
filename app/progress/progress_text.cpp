#include "app/progress/progress_text.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

namespace dompat::app {
namespace {

template <class... Values>
std::string printed(const char* format, Values... values) {
  std::array<char, 64> text{};
  std::snprintf(text.data(), text.size(), format, values...);
  return text.data();
}

/// 9876, 98.8k, 988M
std::string rounded(double number) {
  if (number < 10'000) return printed("%.0f", number);
  const char* prefix = "kMGTPE";
  for (number /= 1000; number >= 999.5; number /= 1000) ++prefix;
  return printed(number < 99.95 ? "%.1f%c" : "%.0f%c", number, *prefix);
}

std::string rate_text(double rate) {
  return (rate < 10 ? printed("%.2g", rate) : rounded(rate)) + "/s";
}

std::string duration_text(double seconds) {
  const auto whole = static_cast<long long>(std::min(seconds, 1e12));
  if (whole < 60) return printed("%llds", whole);
  if (whole < 3600) return printed("%lldm%02llds", whole / 60, whole % 60);
  if (whole < 86400) return printed("%lldh%02lldm", whole / 3600, whole / 60 % 60);
  return printed("%lldd%02lldh", whole / 86400, whole / 3600 % 24);
}

std::string outlook_text(const Progress& progress) {
  std::string text = std::to_string(static_cast<int>(*progress.fraction * 100)) + "%";
  if (progress.seconds_left) text += ", " + duration_text(*progress.seconds_left + 0.999) + " left";
  return text;
}

std::string slow_text(const SlowGraph& graph) {
  return graph.description + " (n=" + std::to_string(graph.order) + ") for " +
         duration_text(graph.seconds);
}

std::string totals_text(const Config& config, const Totals& totals, bool with_zero_undecided) {
  std::string text = counted(totals.read, "graph") + " read, ";
  if (config.job.query.has_filters()) {
    text += std::to_string(totals.considered) + " considered, ";
  }
  text += std::to_string(totals.selected) + " selected";
  if (totals.undecided > 0 || with_zero_undecided) {
    text += ", " + std::to_string(totals.undecided) + " undecided";
  }
  if (totals.bad > 0) text += ", " + counted(totals.bad, "bad record") + " skipped";
  return text;
}

constexpr const char* replay_text = "comparing the input with the checkpoint";

}  // namespace

std::string counted(std::uint64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string progress_line(const Progress& progress, unsigned width) {
  if (progress.status.replaying) return replay_text;
  const Totals& totals = progress.status.totals;
  std::string line = rounded(static_cast<double>(totals.read)) + " read, " +
                     rounded(static_cast<double>(totals.selected)) + " selected, " +
                     rounded(static_cast<double>(totals.undecided)) + " undecided";
  const auto room = [&] { return width - std::min<std::size_t>(width, line.size()); };
  std::string slow = progress.slow_graph ? " | " + slow_text(*progress.slow_graph) : "";
  // What does not fit beside a slow graph's name is left out.
  const auto add = [&](const std::string& part) {
    if (part.size() + slow.size() <= room()) line += part;
  };
  add(", " + rate_text(progress.graphs_per_second));
  if (progress.fraction) {
    constexpr std::size_t widest_bar = 30;
    const std::string outlook = " " + outlook_text(progress);
    const std::size_t taken = outlook.size() + slow.size() + 3;
    const std::size_t cells = std::min(widest_bar, room() - std::min(room(), taken));
    const auto full = static_cast<std::size_t>(*progress.fraction * static_cast<double>(cells));
    const std::string bar = " [" + std::string(full, '#') + std::string(cells - full, '.') + "]";
    add((cells >= 5 ? bar : ",") + outlook);
  }
  // The end of a long path says more than its start.
  if (slow.size() > room() && room() > 6) slow = " | ..." + slow.substr(slow.size() - room() + 6);
  return line + slow;
}

std::string status_line(const Config& config, const Progress& progress) {
  if (progress.status.replaying) return replay_text;
  std::string line = totals_text(config, progress.status.totals, true) + ", " +
                     rate_text(progress.graphs_per_second);
  if (progress.fraction) line += ", " + outlook_text(progress);
  if (progress.slow_graph) line += "; working on " + slow_text(*progress.slow_graph);
  return line;
}

std::string closing_line(const Config& config, const Totals& totals, double seconds) {
  return totals_text(config, totals, false) + " in " +
         (seconds < 60 ? printed("%.2fs", seconds) : duration_text(seconds));
}

std::vector<std::string> statistics_table(const std::optional<Statistics>& statistics) {
  if (!statistics) return {"only --solver auto keeps statistics"};
  const auto line = [](std::string_view method, const std::string& settled,
                       const std::string& work) {
    return printed("%-18s %12s %7s", std::string(method).c_str(), settled.c_str(), work.c_str());
  };
  double total = 0;
  for (const Statistics::Row& row : statistics->rows) total += static_cast<double>(row.work);
  std::vector<std::string> lines{line("method", "settled", "work")};
  for (std::size_t method = 0; method < method_names.size(); ++method) {
    const auto [settled, work] = statistics->rows[method];
    if (settled == 0 && work == 0) continue;
    const double share = static_cast<double>(work) / std::max(total, 1.0);
    lines.push_back(
        line(method_names[method], std::to_string(settled), printed("%.1f%%", 100 * share)));
  }
  const double critical_path = total - static_cast<double>(statistics->overlapped);
  if (statistics->overlapped > 0 && critical_path > 0) {
    lines.push_back(printed("work over critical path: %.2f", total / critical_path));
  }
  return lines;
}

}  // namespace dompat::app
