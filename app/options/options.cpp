#include "app/options/options.hpp"

#include <array>

namespace dompat::app {
namespace {

constexpr bool once = false;
constexpr bool repeatable = true;
constexpr bool rare = false;

constexpr auto option_table = std::to_array<Option>({
    {"Selection", 'p', "pattern", "PATTERN", Offer::pattern,
     "select the graphs that PATTERN dominates; repeatable", "With several, one match is enough.",
     repeatable},
    {"Selection", 0, "all", "", Offer::nothing, "every -p must match, not just one",
     "A range, a family or an @FILE counts as one."},
    {"Selection", 'v', "invert", "", Offer::nothing, "select the graphs that fail the -p test",
     "It does not touch --contains, --free and --where."},
    {"Selection", 0, "contains", "H", Offer::pattern, "consider only graphs with an induced H",
     "H need not dominate. Repeatable, and works without -p.", repeatable},
    {"Selection", 0, "free", "H", Offer::pattern, "consider only graphs without an induced H",
     "Repeatable, and works without -p.", repeatable},
    {"Selection", 0, "where", "CONDITION", Offer::nothing,
     "consider only graphs with, say, 'gamma > n/3'",
     "Repeatable, and works without -p. See EXPRESSIONS.", repeatable},
    {"Selection", 0, "non-induced", "", Offer::nothing,
     "a match may have more edges than its pattern", "It applies to every -p.", once, rare},
    {"Selection", 0, "non-dominating", "", Offer::nothing,
     "a match need not dominate: a plain subgraph search", "It applies to every -p.", once, rare},
    {"Selection", 'm', "max-count", "N", Offer::nothing, "stop after the first N selected graphs",
     ""},

    {"Output", 'g', "graphs", "", Offer::nothing, "print the graphs, not their IDs",
     "A graph6 or sparse6 record is printed as it came."},
    {"Output", 'w', "witness", "", Offer::nothing, "add the pattern that matched and its vertices",
     "Vertices count from 0; the i-th is the image of pattern vertex i."},
    {"Output", 0, "names", "", Offer::nothing, "call the vertices what the file calls them",
     "With -w, --copies list, --draw, or --print jsonl, which gains names.", once, rare},
    {"Output", 0, "any-size", "", Offer::nothing,
     "report any member of a range that matches, not the smallest",
     "With -w, --print jsonl or --draw. It is as fast as printing IDs.", once, rare},
    {"Output", 0, "best-found", "", Offer::nothing,
     "if time runs out on a smallest size, print the best match found",
     "With -w or --print jsonl, which gains at_least. The graph still counts as undecided.", once,
     rare},
    {"Output", 'c', "count", "", Offer::nothing, "print only the number of selected graphs", ""},
    {"Output", 0, "print", "ids|graphs|jsonl|count|table", Offer::choice,
     "what to print; default: ids",
     "A table has a row for every considered graph and a column for each -p."},
    {"Output", 0, "columns", "EXPRESSION,...", Offer::nothing,
     "a table of each graph's, say, gamma,girth", "It implies --print table, and works without -p.",
     repeatable},
    {"Output", 0, "tally", "EXPRESSION,...", Offer::nothing,
     "count the selected graphs by, say, n,gamma",
     "In place of other results: a row for each combination of values, with its first graph.",
     repeatable},
    {"Output", 0, "copies", "count|list", Offer::choice, "count or list all matching vertex sets",
     "Each member of a range has its own lines.", once, rare},
    {"Output", 0, "smallest", "", Offer::nothing,
     "with --copies, only the smallest size of a range that matches", "", once, rare},
    {"Output", 0, "minimal", "", Offer::nothing,
     "with --copies, only the sets of a family that can lose no vertex", "", once, rare},
    {"Output", 0, "positions", "", Offer::nothing,
     "start each line with the graph's position and a tab",
     "Positions count from 1, over all FILEs.", once, rare},
    {"Output", 0, "draw", "DIR", Offer::directory, "draw each selected graph with its match marked",
     "It writes DOT, and also SVG if Graphviz is installed.", once, rare},
    {"Output", 'o', "output", "FILE", Offer::file, "write to FILE, compressed if .zst or .gz",
     "FILE appears only when complete; until then the results are in FILE.partial."},
    {"Output", 'q', "quiet", "", Offer::nothing, "no summary or progress on standard error",
     "Errors and warnings stay.", once, rare},

    {"Running", 'j', "threads", "N", Offer::nothing, "the number of threads",
     "The default is the number of CPUs that the process may use.", once, rare},
    {"Running", 0, "solver", "NAME", Offer::solver, "the method; give several to cross-check them",
     "The default is auto. Any disagreement is an error.", repeatable, rare},
    {"Running", 0, "timeout", "SECONDS", Offer::nothing, "leave a graph undecided after this long",
     "It is never selected, with or without -v, and is named on standard error."},
    {"Running", 0, "undecided", "FILE", Offer::file, "also write the undecided graphs to FILE",
     "FILE is valid input and keeps their IDs.", once, rare},
    {"Running", 0, "shard", "RES/MOD", Offer::nothing,
     "only the graphs whose position from 0 is RES modulo MOD",
     "Positions run over all FILEs, and IDs stay those of the whole input.", once, rare},
    {"Running", 0, "resume", "", Offer::nothing,
     "with -o: keep checkpoints, continue from the last",
     "Give it from the first run on. Without a checkpoint the run starts from the beginning.", once,
     rare},
    {"Running", 0, "summary", "FILE", Offer::file, "write the run's totals to FILE as JSON", "",
     once, rare},
    {"Running", 0, "stats", "", Offer::nothing, "at the end, say which methods did the work",
     "A table on standard error: the questions that each settled, and its share of the counted "
     "work.",
     once, rare},

    {"Input", 0, "geng", "ARGUMENTS", Offer::nothing, "generate the graphs as nauty's geng does",
     "In place of FILEs, and on all threads. The order may be a range, such as 5..11. Every --free "
     "prunes the generation. A graph's ID is its graph6 record."},
    {"Input", 0, "prune", "", Offer::nothing, "with --geng, skip what cannot hold a selected graph",
     "The results stay the same, but totals and positions count only what was generated.", once,
     rare},
    {"Input", 0, "format", "NAME", Offer::format, "the input format, where detection cannot tell",
     "", once, rare},
    {"Input", 0, "id-column", "COLUMN", Offer::nothing, "the column of a table that holds the IDs",
     "COLUMN is a name, or a number from 1.", once, rare},
    {"Input", 0, "graph-column", "COLUMN", Offer::nothing, "the column that holds the graphs", "",
     once, rare},
    {"Input", 0, "skip-bad", "", Offer::nothing, "report bad records and go on",
     "The exit status is still 1.", once, rare},
    {"Input", 0, "max-vertices", "N", Offer::nothing, "refuse graphs with more vertices", "", once,
     rare},
    {"Input", 0, "max-record-bytes", "N", Offer::nothing, "refuse longer records",
     "N may end in K, M or G.", once, rare},

    {"Information", 'h', "help", "", Offer::nothing, "print a short guide", "", once, rare},
    {"Information", 0, "list-patterns", "", Offer::nothing,
     "print every form of pattern, with an example", "", once, rare},
    {"Information", 0, "list-values", "", Offer::nothing,
     "print the values and operators of expressions", "", once, rare},
    {"Information", 'V', "version", "", Offer::nothing, "print the version and the CPU path in use",
     "", once, rare},
});

constexpr auto example_table = std::to_array<Gloss>({
    {"dompat -p C5 graphs.g6.zst", "IDs with a dominating C5"},
    {"geng -c 10 | dompat -p M3 -g | countg --e", "a filter among nauty's tools"},
    {"dompat --geng '-c 4..9' --free P5 -v -p K1..", "counterexamples to a claim"},
    {"dompat -p any:1.. -w graphs.g6", "minimum dominating sets"},
});

constexpr auto pattern_table = std::to_array<Gloss>({
    {"P5 C5 K4 I4 M3", "path, cycle, clique, independent set; 3-edge matching"},
    {"K3,3 2P3+K1 co-P5", "complete multipartite; disjoint union; complement"},
    {"claw paw diamond", "and more names: see --list-patterns"},
    {"g6:DyG edges:0-1,1-2", "any graph; @FILE stands for every graph in FILE"},
    {"K2..5 C4..", "a range of sizes, tried from the smallest"},
    {"any:3 connected:1..", "any graph on so many vertices; also total, paired, tree"},
});

constexpr auto full_pattern_table = std::to_array<Gloss>({
    {"P5", "the path on 5 vertices"},
    {"C5", "the cycle on 5 vertices"},
    {"K4", "the clique on 4 vertices"},
    {"I4", "the independent set of 4 vertices"},
    {"M3", "the induced matching with 3 edges"},
    {"K3,3", "the complete multipartite graph with those parts"},
    {"W5", "the wheel: a hub joined to all of C5"},
    {"S1,2,3", "the spider with legs of 1, 2 and 3 edges"},
    {"Q3", "the hypercube of dimension 3"},
    {"claw", "K1,3"},
    {"paw", "a triangle with a pendant edge"},
    {"diamond", "K4 without one edge"},
    {"bull", "a triangle with pendant edges at two vertices"},
    {"net", "a triangle with a pendant edge at each vertex"},
    {"cricket", "a triangle with two pendant edges at one vertex"},
    {"butterfly", "two triangles that share a vertex; also bowtie"},
    {"fork", "the spider S1,1,2; also chair"},
    {"dart", "a diamond with a pendant edge at a vertex of degree 3"},
    {"kite", "a diamond with a pendant edge at a vertex of degree 2"},
    {"house", "co-P5"},
    {"gem", "a hub joined to all of P4"},
    {"domino", "two 4-cycles that share an edge"},
    {"petersen", "the Petersen graph"},
    {"2P3+K1", "a disjoint union"},
    {"co-P5", "a complement"},
    {"co-(P3+K2)", "parentheses group"},
    {"g6:DyG", "a graph6 or sparse6 record"},
    {"edges:0-1,1-2", "a list of edges"},
    {"@FILE", "any of the graphs in FILE"},
    {"K2..5", "a range, which may stand for any one number"},
    {"C4..", "a range without an end"},
    {"P3..9/3", "a range in steps: P3, P6, P9"},
    {"hole", "C4.."},
    {"odd-hole", "C5../2"},
    {"even-hole", "C4../2"},
    {"odd-antihole", "co-C5../2"},
    {"any:3", "any graph on 3 vertices; each family takes a range too"},
    {"connected:3", "any that is connected"},
    {"total:3", "any without an isolated vertex"},
    {"paired:4", "any with a perfect matching"},
    {"tree:3", "any tree"},
});

constexpr auto status_table = std::to_array<Gloss>({
    {"0", "every graph was decided, whether or not any was selected"},
    {"1", "bad input, a failed read or write, or solvers that disagree"},
    {"2", "bad usage"},
    {"3", "finished, but some graphs are undecided"},
});

}  // namespace

std::string Option::synopsis() const {
  std::string text = letter == 0 ? std::string() : std::string{'-', letter, ',', ' '};
  text.append("--").append(name);
  if (!value.empty()) text.append(" ").append(value);
  return text;
}

std::span<const Option> options() {
  return option_table;
}

std::span<const Gloss> examples() {
  return example_table;
}

std::span<const Gloss> pattern_forms() {
  return pattern_table;
}

std::span<const Gloss> all_pattern_forms() {
  return full_pattern_table;
}

std::span<const Gloss> exit_statuses() {
  return status_table;
}

}  // namespace dompat::app
