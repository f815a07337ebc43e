#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/options/arguments.hpp"
#include "app/options/patterns.hpp"
#include "formats/geng/generator.hpp"
#include "formats/input/open.hpp"
#include "formats/output/report.hpp"
#include "screen/job.hpp"

namespace dompat::app {

/// A command line that makes sense.
struct Config {
  Job job;
  InputOptions input;
  std::shared_ptr<geng::Generator> generator;  ///< with --geng; it then does the job's sharding
  bool prune = false;
  std::vector<std::string> warnings;
  output::ReportOptions report;
  std::vector<std::string> solvers;
  std::vector<PatternFile> pattern_files;
  std::string print;  ///< the word for --print

  std::string output = "-";
  std::optional<std::string> undecided;
  std::optional<std::string> summary;
  std::optional<std::string> draw;
  bool resume = false;
  bool quiet = false;
  bool stats = false;

  const std::vector<std::string>& inputs() const { return report.inputs; }
  Shard shard() const { return generator ? generator->shard() : job.shard; }
};

/// Throws UsageError, or InputError for an @FILE. `cancelled` must outlive the configuration.
Config configure(const Arguments& arguments, std::atomic<bool>& cancelled);

}  // namespace dompat::app
