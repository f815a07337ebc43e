#include "app/options/config.hpp"

#include <unistd.h>

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "app/generated_input.hpp"
#include "app/options/asking.hpp"
#include "app/options/values.hpp"
#include "app/system/system.hpp"
#include "formats/input/folder.hpp"
#include "formats/output/destination.hpp"
#include "matcher/registry.hpp"
#include "screen/cross_check.hpp"
#include "search/basis/cpu.hpp"

namespace dompat::app {
namespace {

void configure_generator(const Arguments& arguments, const std::string& typed, Config& config) {
  if (!arguments.files().empty()) {
    throw UsageError("--geng takes the place of FILEs, but there is also '" +
                     arguments.files().front() + "'; put all of geng's arguments in one quote");
  }
  for (const std::string option :
       {"format", "id-column", "graph-column", "max-vertices", "max-record-bytes"}) {
    refuse_if(arguments.has(option),
              "--" + option + " is about FILEs, and does not go with --geng");
  }
  config.generator = generate_input(config.job, typed, config.prune, config.warnings);
  config.report.inputs = {"geng " + typed};
  config.report.generated = true;
}

void expand_input_folders(Config& config) {
  OwnOutput own{{config.output}, config.draw.value_or("")};
  for (const std::optional<std::string>& name : {config.undecided, config.summary}) {
    if (name) own.files.push_back(*name);
  }
  InputFiles files = expand_folders(config.inputs(), own);
  config.report.inputs = std::move(files.paths);
  config.warnings = std::move(files.warnings);
}

void configure_input(const Arguments& arguments, Config& config) {
  if (const auto text = arguments.value("geng"))
    return configure_generator(arguments, *text, config);
  refuse_if(config.prune, "--prune needs --geng");
  InputOptions& input = config.input;
  input.cancelled = config.job.cancelled;
  input.threads = config.job.threads;
  input.format = arguments.value("format").value_or("");
  input.id_column = arguments.value("id-column").value_or("");
  input.graph_column = arguments.value("graph-column").value_or("");
  if (const auto text = arguments.value("max-vertices")) {
    constexpr std::uint64_t most = std::numeric_limits<Vertex>::max();
    input.max_vertices = static_cast<Vertex>(parse_count("max-vertices", *text, 0, most));
  }
  if (const auto text = arguments.value("max-record-bytes")) {
    input.max_record_bytes = parse_size("max-record-bytes", *text);
  }

  std::vector<std::string>& inputs = config.report.inputs = arguments.files();
  if (inputs.empty()) inputs.emplace_back("-");
  expand_input_folders(config);
  auto readers = std::count(inputs.begin(), inputs.end(), "-");
  for (const PatternFile& file : config.pattern_files) readers += file.path == "-" ? 1 : 0;
  refuse_if(readers > 1, "standard input can be read only once");
  config.job.input_count = inputs.size();
  config.job.open_input = [inputs, input](std::size_t index) {
    return open_source(inputs[index], input);
  };
}

void configure_solvers(const Arguments& arguments, Config& config) {
  default_cpu_level();  // A wrong DOMPAT_CPU is refused whichever solver runs.
  config.solvers = arguments.values("solver");
  if (config.solvers.empty()) config.solvers.push_back(solver_names().front());
  for (const std::string& name : config.solvers) {
    refuse_if((arguments.has("copies") || config.job.query.formula.has_counts()) &&
                  !finds_all_copies(name),
              "solver " + name + " cannot count or list copies");
    const Query& query = config.job.query;
    for (const auto* patterns :
         {&query.patterns, &query.required, &query.forbidden, &query.sizes}) {
      for (const TargetList& pattern : *patterns) check_size_limit(name, pattern);
    }
  }
  config.job.needs_arena = config.solvers.size() > 1;
  config.job.make_solver = [names = config.solvers](std::span<const Goal> goals) {
    if (names.size() == 1) return make_solver(names.front(), goals);
    std::vector<NamedSolver> solvers;
    solvers.reserve(names.size());
    for (const std::string& name : names) solvers.push_back({name, make_solver(name, goals)});
    return make_cross_check(std::move(solvers), goals);
  };
}

void configure_running(const Arguments& arguments, Config& config) {
  constexpr std::uint64_t max_threads = 4096;
  Job& job = config.job;
  const auto threads = arguments.value("threads");
  job.threads = threads ? static_cast<unsigned>(parse_count("threads", *threads, 1, max_threads))
                        : usable_cpus();
  if (const auto text = arguments.value("max-count")) {
    job.max_count = parse_count("max-count", *text, 0, Job::no_limit);
  }
  if (const auto text = arguments.value("timeout")) job.timeout = parse_seconds("timeout", *text);
  if (const auto text = arguments.value("shard")) job.shard = parse_shard("shard", *text);
  job.skip_bad = arguments.has("skip-bad");
  job.fingerprints = config.resume || config.summary;
}

/// No output may overwrite an input or another output, under any of its names.
void check_outputs(const Config& config) {
  std::map<std::string, std::string> roles;
  const auto add_input = [&](const std::string& path) {
    roles[path == "-" ? output::file_identity(STDIN_FILENO) : output::file_identity(path)] =
        "an input";
  };
  for (const std::string& path : config.inputs()) add_input(path);
  for (const PatternFile& file : config.pattern_files) add_input(file.path);

  const auto claim = [&](const std::string& identity, const std::string& name) {
    const auto [role, is_new] = roles.emplace(identity, "another output");
    refuse_if(!is_new && !identity.empty(), name + " is " + role->second + "; not writing to it");
  };
  const auto add_output = [&](const std::string& typed, bool resumed) {
    const output::Destination place(typed);
    refuse_if(resumed && !place.staged,
              "--resume needs an ordinary file for -o and --undecided, not " + place.name);
    if (place.descriptor >= 0) return claim(output::file_identity(place.descriptor), place.name);
    claim(output::file_identity(place.path), place.name);
    for (const std::string& path : {place.partial_path(), place.checkpoint_path()}) {
      claim(output::file_identity(path), path);
    }
  };
  add_output(config.output, config.resume);
  if (config.undecided) add_output(*config.undecided, config.resume);
  if (config.summary) add_output(*config.summary, false);
}

}  // namespace

Config configure(const Arguments& arguments, std::atomic<bool>& cancelled) {
  Config config;
  config.job.cancelled = &cancelled;
  config.output = arguments.value("output").value_or("-");
  config.undecided = arguments.value("undecided");
  config.summary = arguments.value("summary");
  config.draw = arguments.value("draw");
  config.resume = arguments.has("resume");
  config.quiet = arguments.has("quiet");
  config.stats = arguments.has("stats");
  config.prune = arguments.has("prune");
  configure_query(arguments, config);
  configure_report(arguments, config);
  configure_running(arguments, config);
  configure_input(arguments, config);
  configure_solvers(arguments, config);
  check_outputs(config);
  return config;
}

}  // namespace dompat::app
