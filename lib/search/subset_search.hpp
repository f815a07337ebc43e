#pragma once

#include <map>
#include <optional>
#include <span>
#include <tuple>
#include <vector>

#include "search/prepared_goal.hpp"

namespace dompat {

/// Answers every goal in a tiny graph by testing all its subsets; see subset_table.hpp.
class SubsetSearch {
 public:
  explicit SubsetSearch(const Tuning& tuning) : kernels_(kernels_for(tuning.cpu)) {}

  void load(const GraphView& graph) {
    order_ = graph.order();
    if (graph.is_packed()) {
      kernels_.unpack_tiny(order_, graph.triangle(), rows_);
    } else {
      load_edges(graph.listed_edges());
    }
  }

  /// Calls visit(subset) for each match, in rising order, until it returns true. Returns whether it did.
  template <class Visit>
  bool any_of(PreparedGoal& goal, Visit visit) {
    const SubsetTable*& known = goal.subset_tables[order_];
    if (known == nullptr) known = &table_for(goal);
    const SubsetTable& table = *known;
    const bool scan_decides = goal.outline.degrees_decide && table.degrees == goal.outline.degrees;
    Lanes passed;
    for (std::size_t block = kernels_.scan_subsets(table, rows_, 0, passed); block < table.blocks;
         block = kernels_.scan_subsets(table, rows_, block + 1, passed)) {
      for (std::size_t i = 0; i < passed.words.size(); ++i) {
        for (Mask left = passed.words[i]; left != 0; left &= left - 1) {
          const unsigned subset = table.subsets[block * Lanes::count + i * 64 + lowest_bit(left)];
          if ((scan_decides || recognise(goal, subset).matches) && visit(subset)) return true;
        }
      }
    }
    return false;
  }

  void make_witness(PreparedGoal& goal, unsigned subset, Witness& witness);

 private:
  /// What the recogniser said of one labelled graph.
  struct Verdict {
    std::uint64_t edges = 0;
    const PreparedGoal* goal = nullptr;
    std::uint64_t images : 48 = 0;  ///< four bits each
    bool matches : 1 = false;
  };

  void load_edges(std::span<const Edge> edges);
  const SubsetTable& table_for(const PreparedGoal& goal);
  const Verdict& recognise(PreparedGoal& goal, unsigned subset);
  Verdict judge(PreparedGoal& goal, std::span<const unsigned char> members) const;

  const Kernels& kernels_;
  Vertex order_ = 0;
  TinyRows rows_;
  std::map<std::tuple<Vertex, unsigned, Mask, bool>, SubsetTable> tables_;
  std::vector<Verdict> verdicts_;
};

}  // namespace dompat
