// The tailored solvers for matchings, cycles and paths. They branch on the smaller of a domination
// rule and an extension rule, and decide each vertex's role when they choose it.
#include <array>
#include <limits>
#include <vector>

#include "reference/base.hpp"
#include "reference/partial.hpp"
#include "reference/solvers.hpp"
#include "reference/structure.hpp"

namespace dompat::reference {
namespace {

class Tailored final : public PaperSolver {
 public:
  explicit Tailored(std::span<const Goal> goals) : PaperSolver("tailored", goals) {
    for (const Goal& goal : goals) {
      const std::optional<Structure> structure = structure_of(goal.target.graph);
      if (!structure) {
        refuse("tailored", "cannot search for " + goal.target.name +
                               ", which is not a matching, a cycle or a path");
      }
      structures_.push_back(*structure);
    }
  }

 private:
  /// One entry of the explicit stack.
  struct Frame {
    Candidates untried;
    std::size_t first_undominated = 0;  ///< in by_rising_degree(); it only grows with the depth
    Mask reached = 0;                   ///< the dominated members of the 3-scattered set
    std::vector<Vertex> room;
  };

  /// A counter holds the number of chosen neighbours, and this bit for a chosen vertex.
  static constexpr unsigned chosen_flag = 2 * max_pattern_order;

  Answer search(std::size_t goal, const Deadline& deadline, std::span<Vertex> image) override {
    const unsigned size = pattern(goal).order;
    if (host().out_of_reach(0, size)) return Answer::no;
    const Structure& structure = structures_[goal];
    if (structure.kind == Structure::Kind::matching) {
      PartialMatching partial(host(), size);
      return search_from(partial, structure, deadline, image);
    }
    PartialSegments partial(host(), size, structure.kind == Structure::Kind::cycle);
    return search_from(partial, structure, deadline, image);
  }

  template <class Partial>
  Answer search_from(Partial& partial, const Structure& structure, const Deadline& deadline,
                     std::span<Vertex> image) {
    Timer timer(deadline);
    counters_.assign(host().order(), 0);
    stack_[0].untried = host().first_candidates();
    while (true) {
      Frame& frame = stack_[partial.chosen().size()];
      if (!add_next_candidate(partial, frame)) {
        if (partial.chosen().empty()) return Answer::no;
        count(partial.chosen().back(), -1);
        partial.remove_last();
        continue;
      }
      const Vertex v = partial.chosen().back();
      if (timer.expired_after(host().degree(v) + 1)) return Answer::undecided;
      count(v, +1);

      Frame& child = stack_[partial.chosen().size()];
      child.reached = frame.reached | host().scattered_near(v);
      child.first_undominated = first_undominated_from(frame.first_undominated);
      if (partial.vertices_left() > 0) {
        child.untried = smaller_rule(partial, child);
      } else if (child.first_undominated < host().order()) {
        child.untried = {};
      } else {
        assign_roles(partial.chosen(), structure, image);
        return Answer::yes;
      }
    }
  }

  template <class Partial>
  bool add_next_candidate(Partial& partial, Frame& frame) {
    for (std::size_t i = 0; i < frame.untried.size(); ++i) {
      const Vertex v = frame.untried[i];
      if (!partial.try_add(v, counters_[v])) continue;
      if (host().out_of_reach(frame.reached | host().scattered_near(v), partial.vertices_left())) {
        partial.remove_last();
        continue;
      }
      frame.untried = frame.untried.subspan(i + 1);
      return true;
    }
    return false;
  }

  /// With everything dominated and nothing to extend, no vertex can start another edge.
  template <class Partial>
  Candidates smaller_rule(const Partial& partial, Frame& frame) {
    Candidates domination;
    std::size_t limit = std::numeric_limits<std::size_t>::max();
    if (frame.first_undominated < host().order()) {
      domination = host().closed_neighbours(host().by_rising_degree()[frame.first_undominated]);
      limit = domination.size();
    }
    return partial.extension(limit, frame.room).value_or(domination);
  }

  void count(Vertex v, int change) {
    for (const Vertex u : host().neighbours(v)) counters_[u] += change;
    counters_[v] ^= chosen_flag;
  }

  std::size_t first_undominated_from(std::size_t index) {
    const auto vertices = host().by_rising_degree();
    while (index < vertices.size() && counters_[vertices[index]] != 0) ++index;
    return index;
  }

  void assign_roles(std::span<const Vertex> match, const Structure& wanted,
                    std::span<Vertex> image) {
    SmallGraph induced;
    induced.order = static_cast<unsigned>(match.size());
    for (unsigned i = 0; i < induced.order; ++i) {
      for (unsigned j = 0; j < i; ++j) {
        if (host().adjacent(match[i], match[j])) induced.add_edge(i, j);
      }
    }
    const VertexOrder walk = structure_of(induced).value().walk;
    for (unsigned i = 0; i < induced.order; ++i) image[wanted.walk[i]] = match[walk[i]];
  }

  std::vector<Structure> structures_;
  std::vector<unsigned> counters_;
  std::array<Frame, max_pattern_order + 1> stack_;
};

}  // namespace

std::unique_ptr<Solver> make_tailored(std::span<const Goal> goals) {
  return std::make_unique<Tailored>(goals);
}

}  // namespace dompat::reference
