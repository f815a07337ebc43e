#pragma once

#include <optional>

#include "count/minimality.hpp"
#include "count/side_solvers.hpp"
#include "count/tuning.hpp"
#include "methods/problem/instance.hpp"
#include "methods/problem/meter.hpp"
#include "methods/problem/policy.hpp"
#include "methods/problem/switches.hpp"
#include "search/fixed_size.hpp"

namespace dompat::count {

/// What the engine lends for counting and listing.
struct Means {
  Solver& engine;
  search::FixedSizeSearch& fixed_size;  ///< the engine's own
  const methods::Switches& switches;
  SideSolvers& sides;
  Statistics& statistics;
};

/// One question about copies in the graph that is loaded.
class Task {
 public:
  Task(const Means& lent, const GraphView& graph, const Question& asked, bool only_minimal,
       const Deadline& limit)
      : means(lent),
        host(graph),
        question(asked),
        deadline(limit),
        kind(kind_in_host(asked.pattern->kind, asked.induced)),
        minimal(only_minimal) {}

  /// For a member that fits into the host.
  Vertex order(unsigned member) const {
    return static_cast<Vertex>(Member{question.pattern, member}.order());
  }

  /// Whether a match stays one with any further vertices.
  bool is_closed_upwards() const {
    const methods::Traits traits = methods::traits_of(kind);
    return question.dominating && traits.grows && traits.unit() == 1;
  }

  bool uses_member_search() const { return means.switches.deepening || kind == Kind::graph; }

  bool uses_dominator_search(bool for_list) const {
    return means.switches.dominator_search && host.order() > 0 &&
           (minimal || (!for_list && is_closed_upwards()));
  }

  /// The work of the search's first turn, for matches of up to `most` vertices.
  std::uint64_t first_turn(Vertex most) const {
    if (kind == Kind::graph) return methods::Meter::unlimited;
    const std::uint64_t edges = host.edge_count();
    const std::uint64_t turn =
        means.switches.first_turn *
        (tuning::first_turn + (host.order() + edges) / tuning::graph_size_per_turn);
    const bool is_favoured =
        most <= methods::policy::max_plain_range || methods::policy::is_dense(host.order(), edges);
    return is_favoured ? turn * tuning::search_favour : turn;
  }

  /// A search that has no rival left need not stop again.
  std::uint64_t next_turn(std::uint64_t turn, bool have_tables_given_up, bool for_list) const {
    const int searches = (uses_member_search() ? 1 : 0) + (uses_dominator_search(for_list) ? 1 : 0);
    if (have_tables_given_up && searches == 0) {
      throw Error("every method that is switched on has given up");
    }
    methods::Meter(deadline).check_time();
    return have_tables_given_up && searches == 1
               ? methods::Meter::unlimited
               : std::min(turn * tuning::turn_growth, methods::Meter::unlimited);
  }

  /// Runs `work` on a meter with that budget, and returns what it does.
  template <class Work>
  auto metered(std::uint64_t budget, Work work) const {
    methods::Meter meter(deadline, std::min(budget, methods::Meter::unlimited));
    auto result = work(meter);
    means.statistics[MethodId::counting].work += meter.work();
    return result;
  }

  /// The whole host, without any reduction.
  const methods::Instance& instance() {
    if (!instance_) instance_.emplace(kind, question.dominating, host);
    return *instance_;
  }

  const Means means;
  const GraphView& host;
  const Question& question;
  const Deadline& deadline;
  const Kind kind;
  const bool minimal;  ///< only for the kinds that can lose a vertex

 private:
  std::optional<methods::Instance> instance_;
};

}  // namespace dompat::count
