#include "methods/reduce/cover_rules.hpp"

#include <algorithm>

namespace dompat::methods {
namespace {

class CoverRules {
 public:
  CoverRules(Instance& instance, Meter& meter)
      : instance_(instance),
        graph_(instance.graph),
        meter_(meter),
        closed_(instance.kind == Kind::any) {}

  /// Returns whether it changed anything.
  bool pass() {
    changed_ = false;
    for (Vertex v = 0; v < graph_.order(); ++v) {
      if (instance_.choice[v] == Choice::open) try_replacing(v);
      if (instance_.needs[v]) use_need(v);
      if (instance_.choice[v] == Choice::in) around(v, [&](Vertex w) { exempt(w); });
    }
    return changed_;
  }

 private:
  /// Longer lists are not compared, which keeps a pass linear.
  static constexpr Vertex max_list = 24;

  template <class Visit>
  void around(Vertex v, Visit visit) {
    meter_.spend(5 + 4 * std::uint64_t{graph_.degree(v)});
    if (closed_) visit(v);
    for (const Vertex w : graph_.of(v)) visit(w);
  }

  /// Calls visit(w) for the vertices other than v that reach all of `list_`.
  template <class Visit>
  void for_each_superset(Vertex v, Visit visit) {
    if (list_.empty() || list_.size() > max_list) return;
    const Vertex rarest = std::ranges::min(list_, {}, [&](Vertex w) { return graph_.degree(w); });
    if (graph_.degree(rarest) > max_list) return;
    around(rarest, [&](Vertex w) {
      const auto reaches = [&](Vertex u) { return u == w ? closed_ : graph_.adjacent(w, u); };
      if (w != v && std::ranges::all_of(list_, reaches)) visit(w);
    });
  }

  /// If another candidate dominates all that v is needed for, a match can take that one instead.
  void try_replacing(Vertex v) {
    list_.clear();
    around(v, [&](Vertex w) {
      if (instance_.needs[w]) list_.push_back(w);
    });
    bool replaced = list_.empty();
    for_each_superset(v, [&](Vertex w) { replaced = replaced || instance_.allows(w); });
    if (!replaced) return;
    instance_.choice[v] = Choice::out;
    changed_ = true;
  }

  /// A sole dominator is forced. And whoever dominates v also dominates a vertex that all of v's
  /// dominators reach.
  void use_need(Vertex v) {
    list_.clear();
    around(v, [&](Vertex w) {
      if (instance_.allows(w)) list_.push_back(w);
    });
    if (list_.size() == 1 && instance_.choice[list_.front()] == Choice::open) {
      instance_.choice[list_.front()] = Choice::in;
      changed_ = true;
    }
    for_each_superset(v, [&](Vertex w) { exempt(w); });
  }

  void exempt(Vertex v) {
    changed_ = changed_ || instance_.needs[v];
    instance_.needs[v] = false;
  }

  Instance& instance_;
  const Adjacency& graph_;
  Meter& meter_;
  bool closed_;
  bool changed_ = false;
  std::vector<Vertex> list_;
};

}  // namespace

void apply_cover_rules(Instance& instance, Meter& meter) {
  constexpr unsigned max_passes = 12;
  CoverRules rules(instance, meter);
  for (unsigned pass = 0; pass < max_passes && rules.pass();) ++pass;
}

}  // namespace dompat::methods
