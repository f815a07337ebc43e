#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "screen/job.hpp"
#include "screen/sequencer.hpp"
#include "screen/sink.hpp"

namespace dompat {

struct SlowGraph {
  std::uint64_t position = 0;
  std::string description;
  Vertex order = 0;
  double seconds = 0;
};

/// Screens a job's inputs on its own threads, in memory that does not grow with their length.
/// What reaches the sink does not depend on the number of threads, but the cuts between pieces do.
class Pipeline {
 public:
  /// The arguments must outlive it. Throws UsageError if the solver cannot answer the query.
  Pipeline(const Job& job, const Reporter& reporter);
  ~Pipeline();

  /// Call it once. Throws the first error in input order, after the sink has had all before it.
  Ending run(Sink& sink, const Head& head = {});

  /// The earliest graph that has been in hand for `patience`. One other thread may ask.
  std::optional<SlowGraph> slow_graph(std::chrono::duration<double> patience);

  /// After a cancelled run: what was known of the graphs in progress, in input order.
  std::vector<std::string> unfinished() const;

  /// After the run: the sum over all threads, or nothing if the solver keeps none.
  std::optional<Statistics> statistics() const;

 private:
  class Stages;
  std::unique_ptr<Stages> stages_;
};

}  // namespace dompat
