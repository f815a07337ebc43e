// The wording of progress and of the closing line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "app/options/config.hpp"
#include "app/results/result_writer.hpp"
#include "screen/pipeline.hpp"

namespace dompat::app {

struct Progress {
  Status status;
  double graphs_per_second = 0;
  std::optional<double> fraction;  ///< known for files
  std::optional<double> seconds_left;
  std::optional<SlowGraph> slow_graph;
};

/// For a terminal with `width` columns.
std::string progress_line(const Progress& progress, unsigned width);

/// In full, for SIGUSR1.
std::string status_line(const Config& config, const Progress& progress);

std::string closing_line(const Config& config, const Totals& totals, double seconds);

/// "1 graph", "2 graphs"
std::string counted(std::uint64_t count, const std::string& noun);

/// The lines of --stats.
std::vector<std::string> statistics_table(const std::optional<Statistics>& statistics);

}  // namespace dompat::app
