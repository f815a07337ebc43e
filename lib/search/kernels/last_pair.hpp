// The last two vertices of a match. Most nodes of a search lie here, so nothing is measured or
// sorted: a first vertex is tried by intersecting rows until no partner is left.
#pragma once

#include "search/kernels/node.hpp"

namespace dompat::DOMPAT_LEVEL {

template <std::size_t W>
class LastPair {
 public:
  std::uint64_t work = 0;

  void start(const MatrixJob& job) {
    tuning_ = job.tuning;
    table_ = job.plan->table.get();
    rows_ = {job.matrix->row(0), job.matrix->width()};
    nothing_.reset(rows_.width);
  }

  /// Keeps the candidates that dominate all of `undominated` outside `covered`. Vertices are
  /// numbered by rising degree, so the first few rows usually leave none.
  bool keep_dominators(VertexSet<W>& candidates, const VertexSet<W>& undominated,
                       const Word* covered) const {
    const Rows<W> rows = rows_;
    for (std::size_t i = 0; i < undominated.width(); ++i) {
      const auto first = static_cast<Vertex>(i * 64);
      for (Word left = undominated.word(i) & ~covered[i]; left != 0;) {
        // Four rows for each test, since a wrongly guessed branch costs more than a row. When the
        // word runs out, its last member is taken again.
        for (int step = 0; step < 3; ++step) {
          candidates.keep(rows[first + __builtin_ctzll(left)]);
          const Word rest = left & (left - 1);
          left = rest != 0 ? rest : left;
        }
        candidates.keep(rows[first + __builtin_ctzll(left)]);
        left &= left - 1;
        if (candidates.empty()) return false;
      }
    }
    return !candidates.empty();
  }

  /// Calls report(first, step, partners) for the pairs that finish the node's match, each pair
  /// once, until it returns true. Returns whether it did.
  template <class Report>
  bool any_of(Node<W>& node, Report report) {
    work = 40 + 10 * node.cell_count();
    VertexSet<W> firsts = nothing_;
    if (!choose_firsts(node, firsts)) return false;
    VertexSet<W> choice = nothing_;
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      if (by_cells_ && needed_[cell] == 0) continue;
      choice = node.cells[cell];
      if (!by_cells_) choice.keep(firsts.words());
      if (!choice.empty() && try_firsts(node, cell, choice, report)) return true;
    }
    return false;
  }

 private:
  template <class Report>
  bool try_firsts(Node<W>& node, unsigned cell, const VertexSet<W>& choice, Report& report) {
    const Step& step = table_->step(*node.shape, cell, node.spare_step);
    VertexSet<W> if_adjacent = nothing_;
    VertexSet<W> if_apart = nothing_;
    for (const CellSource& source : step.sources) {
      if (source.link != Link::apart) if_adjacent.add(node.cells[source.parent].words());
      if (source.link != Link::adjacent) if_apart.add(node.cells[source.parent].words());
    }
    work += choice.size() * (8 + 2 * rows_.width);
    VertexSet<W> partners = nothing_;
    const bool stopped = choice.any_of([&](Vertex v) {
      const Word* row = rows_[v];
      partners.assign([&](std::size_t i) {
        return (if_adjacent.word(i) & row[i]) | (if_apart.word(i) & ~row[i]);
      });
      if (!keep_dominators(partners, node.undominated, row)) return false;
      partners.erase(v);
      drop_earlier_firsts(node, step, cell, choice, v, partners);
      return !partners.empty() && report(Branch{v, cell}, step, partners);
    });
    node.cells[cell].drop(choice.words());
    return stopped;
  }

  /// Exclusion within one cell is put off until there are partners, which is rare. A partner that
  /// came earlier from the same cell was then a first vertex itself.
  void drop_earlier_firsts(const Node<W>& node, const Step& step, unsigned cell,
                           const VertexSet<W>& choice, Vertex v, VertexSet<W>& partners) const {
    VertexSet<W> earlier = nothing_;
    earlier.assign_range(0, v);
    earlier.keep(choice.words());
    VertexSet<W> allowed = nothing_;
    const Word* row = rows_[v];
    for (const CellSource& source : step.sources) {
      allowed.assign([&](std::size_t i) {
        Word word = node.cells[source.parent].word(i);
        if (source.parent == cell) word &= ~earlier.word(i);
        if (source.link != Link::either) word &= source.link == Link::adjacent ? row[i] : ~row[i];
        return allowed.word(i) | word;
      });
    }
    partners.keep(allowed.words());
  }

  /// Picks the smallest set that holds one vertex of every pair: needed cells, the dominators of
  /// one vertex, or a majority. Returns false if it is empty.
  bool choose_firsts(const Node<W>& node, VertexSet<W>& firsts) {
    VertexSet<W> candidates = nothing_;
    for (unsigned cell = 0; cell < node.cell_count(); ++cell) {
      candidates.add(node.cells[cell].words());
    }
    if (candidates.empty()) return false;

    std::array<const Word*, 15> sample;
    unsigned sampled = 0;
    node.undominated.any_of([&](Vertex u) {
      sample[sampled++] = rows_[u];
      return sampled == sample.size();
    });
    int fewest = std::numeric_limits<int>::max();
    if (sampled >= 3 && tuning_->majority_filter) {
      find_majority(sample, sampled, firsts);
      work += 30 + 10 * rows_.width;
      fewest = candidates.count_in(firsts.words());
    }
    if (sampled > 0 && fewest > 1 && tuning_->domination_branching) {
      if (const int count = candidates.count_in(sample[0]); count < fewest) {
        fewest = count;
        firsts.assign([&](std::size_t i) { return sample[0][i]; });
      }
    }
    by_cells_ = fewest > 2 && choose_needed_cells(node) < fewest;
    return fewest > 0;
  }

  int choose_needed_cells(const Node<W>& node) {
    needed_.assign(node.cell_count(), 0);
    int total = 0;
    for (const Completion& completion : node.shape->completions) {
      const unsigned one = completion.demands.front().cell;
      const unsigned other = completion.demands.back().cell;
      if (needed_[one] != 0 || needed_[other] != 0) continue;
      const int one_size = node.cells[one].size();
      const int other_size = node.cells[other].size();
      needed_[one_size <= other_size ? one : other] = 1;
      total += std::min(one_size, other_size);
    }
    return total;
  }

  /// Majority filter: of two vertices that together dominate an odd number of vertices, one
  /// dominates more than half. That is the top bit of a sum of 3, 7 or 15 rows.
  static void find_majority(const std::array<const Word*, 15>& sample, unsigned sampled,
                            VertexSet<W>& majority) {
    struct Sum {
      Word low;
      Word high;
    };
    const auto add = [](Word a, Word b, Word c) { return Sum{a ^ b ^ c, (a & b) | ((a ^ b) & c)}; };
    const auto three = [&](unsigned at, std::size_t i) {
      return add(sample[at][i], sample[at + 1][i], sample[at + 2][i]);
    };
    const auto seven = [&](unsigned at, std::size_t i) {
      const Sum a = three(at, i);
      const Sum b = three(at + 3, i);
      const Sum ones = add(a.low, b.low, sample[at + 6][i]);
      const Sum twos = add(a.high, b.high, ones.high);
      return std::array<Word, 3>{ones.low, twos.low, twos.high};
    };
    if (sampled == 15) {
      majority.assign([&](std::size_t i) {
        const auto a = seven(0, i);
        const auto b = seven(7, i);
        return add(a[2], b[2], add(a[1], b[1], add(a[0], b[0], sample[14][i]).high).high).high;
      });
    } else if (sampled >= 7) {
      majority.assign([&](std::size_t i) { return seven(0, i)[2]; });
    } else {
      majority.assign([&](std::size_t i) { return three(0, i).high; });
    }
  }

  const Tuning* tuning_ = nullptr;
  const ShapeTable* table_ = nullptr;
  Rows<W> rows_;
  VertexSet<W> nothing_;
  bool by_cells_ = false;
  std::vector<unsigned char> needed_;
};

}  // namespace dompat::DOMPAT_LEVEL
