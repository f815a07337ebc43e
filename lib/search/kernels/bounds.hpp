// The rules that end a node, or strike out candidates that no match below it can use.
// A candidate's coverage is the number of undominated vertices that it would dominate.
#pragma once

#include "search/kernels/node.hpp"

namespace dompat::DOMPAT_LEVEL {

/// The eight largest of a stream of numbers, kept sorted in one vector without a branch.
template <class Number>
class Largest {
 public:
  void add(int number) {
    const Vector first{std::numeric_limits<Number>::max()};
#if defined(__clang__)
    const Vector above = __builtin_shufflevector(top_, Vector{}, 8, 0, 1, 2, 3, 4, 5, 6) | first;
#else
    const Vector above = __builtin_shuffle(top_, Vector{}, Vector{8, 0, 1, 2, 3, 4, 5, 6}) | first;
#endif
    const Vector fresh = Vector{} + static_cast<Number>(number);
    const Vector entering = fresh < above ? fresh : above;
    top_ = top_ > entering ? top_ : entering;
  }

  /// At least the number of that rank, counting from 0.
  int at(unsigned rank) const { return top_[std::min(rank, 7U)]; }

  int sum(unsigned count) const {
    int total = top_[0];
    for (unsigned rank = 1; rank < count; ++rank) total += at(rank);
    return total;
  }

 private:
  using Vector [[gnu::vector_size(8 * sizeof(Number)), gnu::aligned(16)]] = Number;
  Vector top_{};
};

template <std::size_t W>
class Bounds {
 public:
  struct Cell {
    int size = 0;
    int least_coverage = 0;  ///< that a useful member has
    int heavy_coverage = 0;
    unsigned candidates_end = 0;
    Largest<std::conditional_t<W == any_width, std::int32_t, std::int16_t>> largest;
  };

  // What the last node that survived was found to have; branching reads it.
  std::vector<Cell> cells;
  std::vector<const Completion*> completions;  ///< those still possible
  VertexSet<W> candidates;
  VertexSet<W> heavy;  ///< every match takes one of these
  int undominated_count = 0;
  Vertex hardest = 0;  ///< the undominated vertex that the fewest candidates dominate
  std::uint64_t work = 0;

  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    rows_ = {job.matrix->row(0), job.matrix->width()};
    order_ = job.matrix->order();
    candidates.reset(rows_.width);
    heavy.reset(rows_.width);
    packed_.reset(rows_.width);
  }

  /// Returns false if no match lies below the node. May shrink its cells.
  bool survives(Node<W>& node) {
    work = 60 + 10 * node.cell_count();
    undominated_count = node.undominated.size();
    if (!cells_can_complete(node)) return false;
    if (undominated_count > 0 && tuning_->coverage_bound) {
      if (!coverage_suffices(node)) return false;
      drop_weak_candidates(node);
    } else {
      drop_unused_cells(node);
    }
    candidates.clear();
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      candidates.add(node.cells[cell].words());
    }
    if (candidates.size() < static_cast<int>(node.remaining)) return false;
    if (undominated_count == 0) return true;
    if (!tuning_->coverage_bound) heavy = candidates;
    return packing_fits(node);
  }

 private:
  static constexpr int unusable = std::numeric_limits<int>::max();

  struct Candidate {
    Vertex vertex;
    int coverage;
  };

  /// Completion rule: a completion is possible only while its cells hold as many vertices as it
  /// takes from them.
  bool cells_can_complete(const Node<W>& node) {
    if (cells.size() < node.cell_count()) cells.resize(node.cell_count());
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      cells[cell].size = node.cells[cell].size();
      cells[cell].least_coverage = unusable;
    }
    completions.clear();
    for (const Completion& completion : node.shape->completions) {
      bool possible = true;
      for (const Demand& demand : completion.demands) {
        possible &= cells[demand.cell].size >= demand.count;
      }
      if (possible) completions.push_back(&completion);
    }
    work += 5 * node.shape->completions.size();
    return !completions.empty();
  }

  void drop_unused_cells(Node<W>& node) {
    for (const Completion* completion : completions) {
      for (const Demand& demand : completion->demands) cells[demand.cell].least_coverage = 0;
    }
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      if (cells[cell].least_coverage != unusable) continue;
      node.cells[cell].clear();
      cells[cell].size = 0;
    }
  }

  void measure_coverage(const Node<W>& node) {
    const std::size_t room = std::size_t{order_} * node.cell_count();
    if (measured_.size() < room) measured_.resize(room);
    const VertexSet<W> undominated = node.undominated;
    const Rows<W> rows = rows_;
    Candidate* next = measured_.data();
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      decltype(Cell::largest) largest;
      node.cells[cell].for_each([&](Vertex v) {
        const int coverage = undominated.count_in(rows[v]);
        largest.add(coverage);
        *next++ = {v, coverage};
      });
      cells[cell].largest = largest;
      cells[cell].candidates_end = static_cast<unsigned>(next - measured_.data());
      cells[cell].heavy_coverage = unusable;
    }
    work += (next - measured_.data()) * (3 + rows.width / 2);
  }

  /// Coverage bound: the vertices of a completion cover every undominated vertex, and some of them
  /// more than once. So the best coverages that its cells offer must add up to that much. What they
  /// have to spare is the most by which any one vertex may fall short of the best.
  bool coverage_suffices(const Node<W>& node) {
    measure_coverage(node);
    const auto remaining = static_cast<int>(node.remaining);
    std::size_t kept = 0;
    for (const Completion* completion : completions) {
      const int required = undominated_count + (tuning_->overlap ? completion->overlap : 0);
      int spare = -required;
      for (const Demand& demand : completion->demands) {
        spare += cells[demand.cell].largest.sum(demand.count);
      }
      if (spare < 0) continue;
      completions[kept++] = completion;
      const int fair_share = (required + remaining - 1) / remaining;
      for (const Demand& demand : completion->demands) {
        Cell& cell = cells[demand.cell];
        cell.least_coverage = std::min(cell.least_coverage, cell.largest.at(demand.count - 1) - spare);
        cell.heavy_coverage = std::min(cell.heavy_coverage, fair_share);
      }
    }
    completions.resize(kept);
    return kept > 0;
  }

  void drop_weak_candidates(Node<W>& node) {
    heavy.clear();
    const Candidate* next = measured_.data();
    for (unsigned index = 0; index < node.cell_count(); ++index) {
      Cell& cell = cells[index];
      VertexSet<W>& members = node.cells[index];
      members.clear();
      const int least = cell.least_coverage;
      const int least_heavy = std::max(least, cell.heavy_coverage);
      for (const Candidate* end = measured_.data() + cell.candidates_end; next != end; ++next) {
        members.insert_if(next->vertex, next->coverage >= least);
        heavy.insert_if(next->vertex, next->coverage >= least_heavy);
      }
      cell.size = members.size();
    }
  }

  /// Packing bound: undominated vertices that share no candidate need a vertex each. If they need
  /// all that remain, every other candidate is useless.
  bool packing_fits(Node<W>& node) {
    const VertexSet<W> available = candidates;
    VertexSet<W> packed = packed_;
    const Rows<W> rows = rows_;
    unsigned packing = 0;
    std::uint64_t fewest = Tickets::unlimited;
    node.undominated.for_each([&](Vertex u) {
      const Word* row = rows[u];
      fewest = std::min(fewest, static_cast<std::uint64_t>(available.count_in(row)) << 32U | u);
      if (packed.meets(row)) return;
      packed.assign([&](std::size_t i) { return packed.word(i) | (row[i] & available.word(i)); });
      ++packing;
    });
    work += undominated_count * (2 + rows.width);
    hardest = static_cast<Vertex>(fewest);
    if (fewest >> 32U == 0) return false;
    if (!tuning_->packing_bound || packing < node.remaining) return true;
    if (packing > node.remaining) return false;
    candidates = packed;
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      node.cells[cell].keep(packed.words());
      cells[cell].size = node.cells[cell].size();
    }
    return true;
  }

  const Tuning* tuning_ = nullptr;
  Rows<W> rows_;
  Vertex order_ = 0;
  std::vector<Candidate> measured_;
  VertexSet<W> packed_;  ///< stays empty
};

}  // namespace dompat::DOMPAT_LEVEL
