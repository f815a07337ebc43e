#include "app/options/asking.hpp"

#include <map>
#include <set>

#include "app/options/values.hpp"
#include "formats/output/graphviz.hpp"

namespace dompat::app {
namespace {

using output::Print;

std::string chosen_print(const Arguments& arguments) {
  std::set<std::string> forms;
  if (const auto form = arguments.value("print")) {
    check_choice("print", *form);
    forms.insert(*form);
  }
  if (arguments.has("graphs")) forms.insert("graphs");
  if (arguments.has("count")) forms.insert("count");
  if (arguments.has("columns")) forms.insert("table");
  if (arguments.has("tally")) forms.insert("tally");
  if (forms.empty()) return "ids";
  refuse_if(forms.size() > 1, "cannot print both " + *forms.begin() + " and " + *forms.rbegin());
  return *forms.begin();
}

void configure_copies(const Arguments& arguments, Query& query) {
  const std::optional<std::string> copies = arguments.value("copies");
  query.smallest_only = arguments.has("smallest");
  refuse_if(query.smallest_only && !copies, "--smallest needs --copies");
  query.minimal = arguments.has("minimal");
  refuse_if(query.minimal && !copies, "--minimal needs --copies");
  refuse_if(query.minimal && arguments.has("non-dominating"),
            "--minimal does not go with --non-dominating");
  if (!copies) return;
  check_choice("copies", *copies);
  query.detail = *copies == "count" ? Detail::copy_counts : Detail::copy_list;
  refuse_if(arguments.has("witness") && *copies == "count",
            "--witness does not go with --copies count");
}

void configure_witness(const Arguments& arguments, Config& config) {
  const output::ReportOptions& report = config.report;
  Query& query = config.job.query;
  const bool copies = arguments.has("copies");
  const bool prints_match = !copies && (report.witness || report.print == Print::jsonl);
  query.witness = (prints_match || report.draw) && !query.invert;
  query.any_size = arguments.has("any-size");
  refuse_if(query.any_size && copies, "--any-size does not go with --copies");
  refuse_if(query.any_size && report.print == Print::table,
            "--any-size does not go with --print table, whose cells are smallest sizes");

  query.best_found = arguments.has("best-found");
  if (!query.best_found) return;
  refuse_if(copies, "--best-found does not go with --copies");
  refuse_if(!prints_match, "--best-found needs -w or --print jsonl");
  refuse_if(query.invert, "--best-found does not go with -v, which selects for lack of a match");
  refuse_if(query.any_size,
            "--best-found does not go with --any-size, which takes the first match");
}

}  // namespace

void configure_query(const Arguments& arguments, Config& config) {
  Query& query = config.job.query;
  query.patterns = read_patterns(arguments.values("pattern"), config.pattern_files);
  query.required = read_patterns(arguments.values("contains"), config.pattern_files);
  query.forbidden = read_patterns(arguments.values("free"), config.pattern_files);
  query.all = arguments.has("all");
  query.invert = arguments.has("invert");
  query.induced = !arguments.has("non-induced");
  query.dominating = !arguments.has("non-dominating");
  const PatternReader read_size = [&](const std::string& text) {
    return read_patterns({text}, config.pattern_files).front();
  };
  for (const std::string& text : arguments.values("where")) add_condition(query, text, read_size);
  for (const std::string& text : arguments.values("tally")) add_tally(query, text, read_size);
  for (const std::string& text : arguments.values("columns")) add_columns(query, text, read_size);
  if (!query.patterns.empty()) return;
  refuse_if(!query.has_filters() && query.formula.columns.empty() && !arguments.has("geng"),
            "no pattern; give one with -p, as in: dompat -p C5 graphs.g6");
  for (const std::string option :
       {"invert", "non-induced", "non-dominating", "witness", "best-found", "copies"}) {
    refuse_if(arguments.has(option),
              "--" + option + " needs a -p; it does not apply to --contains, --free and --where");
  }
}

void configure_report(const Arguments& arguments, Config& config) {
  const std::map<std::string, Print> forms{{"ids", Print::ids},     {"graphs", Print::graphs},
                                           {"jsonl", Print::jsonl}, {"count", Print::count},
                                           {"table", Print::table}, {"tally", Print::tally}};
  output::ReportOptions& report = config.report;
  Query& query = config.job.query;
  config.print = chosen_print(arguments);
  report.print = forms.at(config.print);
  report.witness = arguments.has("witness");
  report.positions = arguments.has("positions");
  report.undecided_graphs = config.undecided.has_value();
  report.draw = config.draw.has_value();
  if (report.draw) report.graphviz = output::find_graphviz();

  for (const std::string option : {"witness", "copies"}) {
    if (!arguments.has(option)) continue;
    refuse_if(arguments.has("columns"), "--" + option + " does not go with --columns");
    refuse_if(report.print == Print::tally, "--" + option + " does not go with --tally");
    refuse_if(report.print == Print::count || report.print == Print::table,
              "--" + option + " does not go with --print " + config.print);
    refuse_if(query.invert, "--" + option + " does not go with -v, which selects for lack of one");
  }
  refuse_if(report.positions && report.print == Print::count, "--positions does not go with -c");

  if (report.print == Print::table) query.detail = Detail::table;
  configure_copies(arguments, query);
  configure_witness(arguments, config);

  report.names = arguments.has("names");
  const bool has_vertices = report.witness || report.draw || query.detail == Detail::copy_list ||
                            (report.print == Print::jsonl && query.detail != Detail::copy_counts);
  refuse_if(report.names && !has_vertices,
            "--names needs -w, --copies list, --print jsonl or --draw");
}

}  // namespace dompat::app
