#include "methods/deepening/deepening.hpp"

#include <optional>
#include <utility>

#include "methods/backtrack/copies.hpp"

namespace dompat::methods {
namespace {

class Deepening final : public Method {
 public:
  Deepening(const Instance& instance, const Switches& switches, SearchCache& searches,
            bool wants_match)
      : instance_(instance), switches_(switches), searches_(searches), wants_match_(wants_match) {}

  unsigned share(const Bounds& bounds) const override {
    using namespace policy;
    const std::uint64_t size = bounds.lower;
    if (size > switches_.max_searched_order)
      return instance_.dominating ? token_share : backtracking_share;
    const bool has_many_edges =
        instance_.graph.edge_count() >= dense_edges_per_vertex * instance_.order();
    if (bounds.takes_any() && !bounds.is_bounded() && work_ < deepening_restraint)
      return usual_share;
    if (size <= small_match) return has_many_edges ? small_dense_share : small_sparse_share;
    const bool is_line = instance_.traits.max_links == 2 && !instance_.traits.loose;
    if (is_line && has_many_edges) return dense_line_share;
    if (size <= (is_line ? medium_line : medium_match)) return medium_share;
    return size <= large_match ? large_share : huge_share;
  }

  void take_turn(Bounds& bounds, Meter& meter) override {
    work_ += meter.budget();
    while (!bounds.is_settled() && !meter.is_used_up()) {
      // If all larger sizes match too, the largest that is wanted answers for the others.
      const bool jumps = instance_.traits.grows && instance_.dominating &&
                         instance_.kind != Kind::paired && bounds.takes_any() && !bounds.has_floor;
      const auto size = static_cast<Vertex>(jumps ? bounds.ceiling : bounds.lower);
      std::vector<Vertex> match;
      const Answer answer = size <= switches_.max_searched_order ? search(size, meter, match)
                                                                 : backtrack(size, meter, match);
      if (answer == Answer::undecided) return meter.check_time();
      if (answer == Answer::no) {
        bounds.raise(std::uint64_t{size} + 1);
      } else if (match.empty()) {
        bounds.offer_size(size);
      } else {
        bounds.offer(std::move(match));
      }
    }
  }

 private:
  Answer search(Vertex size, Meter& meter, std::vector<Vertex>& match) {
    search::FixedSizeSearch& fixed_size =
        searches_.fixed_size(instance_.kind, instance_.dominating);
    if (!std::exchange(is_loaded_, true)) fixed_size.load(instance_.host);
    std::uint64_t budget = meter.left();
    const Answer answer =
        fixed_size.find_within(size, budget, meter.deadline(), wants_match_ ? &match : nullptr);
    meter.spend(meter.left() - budget + 500);
    return answer;
  }

  Answer backtrack(Vertex size, Meter& meter, std::vector<Vertex>& match) {
    if (!host_) host_.emplace(instance_.host);
    if (!is_searched_as_family(instance_.kind)) {
      const Graph pattern = pattern_for(instance_.kind, size);
      return embed(Adjacency(GraphView(pattern)), *host_,
                   {instance_.dominating, !instance_.traits.loose}, meter, match);
    }
    const bool finished = visit_family(instance_.kind, size, *host_, instance_.dominating, meter,
                                       [&](std::span<const Vertex> set) {
                                         match.assign(set.begin(), set.end());
                                         return false;
                                       });
    if (!match.empty()) return Answer::yes;
    return finished ? Answer::no : Answer::undecided;
  }

  const Instance& instance_;
  const Switches& switches_;
  SearchCache& searches_;
  bool wants_match_;
  bool is_loaded_ = false;
  std::uint64_t work_ = 0;
  std::optional<Adjacency> host_;
};

}  // namespace

std::unique_ptr<Method> make_deepening(const Instance& instance, const Switches& switches,
                                       SearchCache& searches, bool wants_match) {
  return std::make_unique<Deepening>(instance, switches, searches, wants_match);
}

}  // namespace dompat::methods
