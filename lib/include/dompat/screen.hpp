// The program's whole pipeline, as a library. Link dompat::screen for it.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "dompat/dompat.hpp"

namespace dompat {

/// Each field means what the program's option of that name means.
struct ScreenOptions {
  std::vector<Pattern> patterns = {};  ///< with none, every considered graph is selected
  std::vector<Pattern> contains = {};
  std::vector<Pattern> free = {};
  std::vector<std::string> where = {};
  bool all = false;
  bool invert = false;
  bool induced = true;
  bool witness = true;  ///< false is faster, above all for a range
  bool any_size = false;

  std::string solver = "auto";
  std::optional<std::chrono::duration<double>> timeout = std::nullopt;  ///< for each graph
  unsigned threads = 0;                                                 ///< 0 for every CPU
  std::uint64_t shard_residue = 0;
  std::uint64_t shard_modulus = 1;

  std::string format = {};
  std::string id_column = {};
  std::string graph_column = {};
  bool skip_bad = false;
  std::optional<Vertex> max_vertices = std::nullopt;
  std::optional<std::uint64_t> max_record_bytes = std::nullopt;

  /// Gets what the program would print about odd or skipped input, on the caller's thread.
  std::function<void(const std::string&)> on_warning = {};

  bool dominating = true;   ///< false for a plain subgraph search
  bool best_found = false;  ///< an undecided hit may have `best`, and then `at_least`
  bool names = false;       ///< a hit has `names`
  bool prune = false;       ///< only for Screen::generate
};

/// A graph that was selected, or one that stayed undecided: `answer` says which.
struct Hit : Result {
  std::string id;              ///< as the program prints it in JSON
  std::uint64_t position = 0;  ///< from 1, over all inputs
  std::string record;          ///< graph6 or sparse6, as `dompat -g` prints it

  /// What the file calls the vertices of `witness`, or of `best`.
  std::vector<std::string> names = {};

  /// The record as graph6, which for n vertices takes n * n / 12 bytes.
  std::string graph6() const;
};

struct ScreenTotals {
  std::uint64_t read = 0;
  std::uint64_t considered = 0;
  std::uint64_t selected = 0;
  std::uint64_t undecided = 0;
  std::uint64_t bad = 0;
};

/// Screens graphs on threads of its own, and hands out the hits in input order. It works only a
/// little ahead of its caller, so memory stays flat. Destroying it stops the threads.
/// The child of a fork cannot advance a screen of its parent: that throws Error.
class Screen {
 public:
  /// Gives one graph after another, and then nothing. It is called on the caller's thread.
  using Graphs = std::function<std::optional<Graph>()>;

  /// Takes files and folders in any input format. Both throw UsageError, and this one InputError
  /// if the first file cannot be opened.
  Screen(const std::vector<std::string>& paths, const ScreenOptions& options);
  Screen(Graphs graphs, const ScreenOptions& options);

  /// Takes the graphs of nauty's geng, as `dompat --geng` does. Throws UsageError.
  static Screen generate(const std::string& arguments, const ScreenOptions& options);

  Screen(Screen&& other) noexcept;
  Screen& operator=(Screen&& other) noexcept;
  ~Screen();

  /// Waits for the next hit, and gives nothing at the end. Throws the first error in the input
  /// after all the hits before it.
  std::optional<Hit> next();

  // For a caller that must stay responsive: `while (!ready()) wait_for(...)`, and then `next`.
  bool ready();
  /// Calls none of the caller's functions.
  void wait_for(std::chrono::duration<double> time);

  /// Ends the threads, also while another one waits for a hit. Advancing it then throws Error.
  void stop();

  /// No later hit has this position or an earlier one.
  std::uint64_t position() const;

  /// They may run ahead of the hits, and are final once `next` has given nothing.
  ScreenTotals totals() const;

 private:
  class State;
  struct Disposal {
    void operator()(State* state) const;
  };

  explicit Screen(std::unique_ptr<State, Disposal> state);

  std::unique_ptr<State, Disposal> state_;
};

}  // namespace dompat
