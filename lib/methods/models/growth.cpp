#include "methods/models/growth.hpp"

#include <algorithm>
#include <queue>
#include <utility>

#include "methods/local/draft.hpp"

namespace dompat::methods::models {
namespace {

class Growth {
 public:
  Growth(const Instance& instance, std::span<const double> values, Meter& meter)
      : instance_(instance),
        graph_(instance.graph),
        values_(values),
        meter_(meter),
        is_member_(instance.order()),
        links_(instance.order()) {}

  std::optional<std::vector<Vertex>> run() {
    std::vector<Vertex> members;
    enqueue(static_cast<Vertex>(std::ranges::max_element(values_) - values_.begin()));
    while (!queue_.empty()) {
      const auto [promised, v] = queue_.top();
      queue_.pop();
      if (is_member_[v] || !fits(v)) continue;
      if (merit(v) < promised) {
        enqueue(v);
      } else {
        take(v);
        members.push_back(v);
      }
    }
    for (Vertex v = 0; v < instance_.order(); ++v) {
      if (!is_member_[v] && (instance_.forces(v) || is_waiting(v))) return std::nullopt;
    }
    return pruned(std::move(members));
  }

 private:
  bool is_waiting(Vertex v) const { return instance_.needs[v] && links_[v] == 0 && !is_member_[v]; }

  bool fits(Vertex v) const {
    if (!instance_.traits.acyclic) return true;
    return links_[v] <= 1 && std::ranges::none_of(graph_.of(v), [&](Vertex w) {
             return is_member_[w] && links_[w] >= instance_.traits.max_links;
           });
  }

  /// What a vertex newly dominates counts for less than the step from a value of 0 to one of 1.
  double merit(Vertex v) const {
    meter_.spend(40 + 4 * std::uint64_t{graph_.degree(v)});
    const auto gain = static_cast<double>(
        std::ranges::count_if(graph_.of(v), [&](Vertex w) { return is_waiting(w); }));
    return gain == 0 && !instance_.forces(v) ? 0 : values_[v] + (gain + 1) / (gain + 8);
  }

  void enqueue(Vertex v) {
    if (const double now = instance_.allows(v) ? merit(v) : 0; now > 0) queue_.emplace(now, v);
  }

  void take(Vertex v) {
    is_member_[v] = true;
    for (const Vertex w : graph_.of(v)) ++links_[w];
    for (const Vertex w : graph_.of(v)) {
      if (links_[w] == 1 && !is_member_[w]) enqueue(w);
    }
  }

  std::vector<Vertex> pruned(std::vector<Vertex> members) const {
    Draft draft(instance_);
    std::uint64_t work = 20 * (instance_.order() + graph_.edge_count());
    std::erase_if(members, [&](Vertex v) { return instance_.forces(v); });
    // Only the domination in the draft's faults is of use here.
    for (const Vertex v : members) draft.flip(v, {});
    std::ranges::stable_sort(members, {}, [&](Vertex v) { return values_[v]; });
    for (const Vertex v : members) {
      if (draft.change(v, 1).undominated == 0 && draft.parts_around(v, work) == 1)
        draft.flip(v, {});
      meter_.spend(std::exchange(work, 0));
    }
    return draft.members();
  }

  const Instance& instance_;
  const Adjacency& graph_;
  std::span<const double> values_;
  Meter& meter_;
  std::vector<bool> is_member_;
  std::vector<Vertex> links_;  ///< to members
  std::priority_queue<std::pair<double, Vertex>> queue_;
};

}  // namespace

std::optional<std::vector<Vertex>> grow_match(const Instance& instance,
                                              std::span<const double> values, Meter& meter) {
  return Growth(instance, values, meter).run();
}

}  // namespace dompat::methods::models
