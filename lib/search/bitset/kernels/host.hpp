// The host as the bitset search sees it.
#pragma once

#include "search/bitset/kernels/counts.hpp"
#include "search/kernels/word_host.hpp"

namespace dompat::search::DOMPAT_LEVEL::bitset {

template <unsigned Width>
class Host {
 public:
  using Set = SetOf<Width>;
  using Counts = bitset::Counts<Width>;

  static Set only(std::size_t v) { return Set{1} << v; }

  /// If `closed`, each vertex is its own neighbour.
  void load(const GraphView& graph, bool closed) {
    const Vertex order = graph.order();
    vertices = ~Set{0} >> (8 * sizeof(Set) - order);
    is_full_ = order > Width - Width / 4;
    if (graph.is_packed()) {
      unpack(graph);
    } else {
      rows_.fill(0);
      for (const Edge& edge : graph.listed_edges()) {
        rows_[edge.u] |= static_cast<Row>(only(edge.v));
        rows_[edge.v] |= static_cast<Row>(only(edge.u));
      }
    }
    const auto kept = static_cast<Row>(vertices);
    for (unsigned v = 0; v < rows_.size(); ++v) rows_[v] &= kept;
    if (closed) {
      for (unsigned v = 0; v < rows_.size(); ++v) rows_[v] |= selves[v];
    }
    for (unsigned group = 0; 4 * group < order; ++group) tabulate(group);
    degrees = degrees_in(vertices);
    min_degree = degrees.min_in(vertices);
    max_degree = degrees.max_in(vertices);
  }

  DOMPAT_INLINE Set operator[](std::size_t v) const { return rows_[v]; }

  /// Each vertex's neighbours in the set, by the method of the Four Russians. It takes a few
  /// nanoseconds and no branch, and nearly every rule is one or two of these.
  DOMPAT_INLINE Counts degrees_in(Set set) const {
    constexpr unsigned groups = Width / 4;
    const Counts most = sum_of_groups<0, groups - groups / 4>(set);
    return is_full_ ? most + sum_of_groups<groups - groups / 4, groups / 4>(set) : most;
  }

  DOMPAT_INLINE Set neighbours_of(Set set) const { return degrees_in(set).above(0); }

  /// The same, for a set that is mostly empty.
  DOMPAT_INLINE Set neighbours_of_few(Set set) const {
    Set neighbours = 0;
    for (; set != 0; set &= set - 1) neighbours |= rows_[first_of(set)];
    return neighbours;
  }

  /// The vertices of `within` that it connects to `start`.
  DOMPAT_INLINE Set reach(Set start, Set within) const {
    Set unreached = within;
    for (Set fresh = start; fresh != 0 && unreached != 0; unreached &= ~fresh)
      fresh = neighbours_of(fresh) & unreached;
    return within & ~unreached;
  }

  Counts degrees{};
  Set vertices = 0;
  int min_degree = 0;
  int max_degree = 0;

 private:
  using Row = std::conditional_t<Width <= 16, std::uint16_t,
                                 std::conditional_t<Width <= 32, std::uint32_t, Set>>;
  using Rows = std::array<Row, 8 * sizeof(Row)>;

  static constexpr Rows selves = [] {
    Rows bits{};
    for (unsigned v = 0; v < bits.size(); ++v) bits[v] = static_cast<Row>(Set{1} << v);
    return bits;
  }();

  void unpack(const GraphView& graph) {
    if constexpr (Width <= 64) {
      unpack_rows(graph.order(), graph.triangle(), rows_.data());
    } else {
      unpack_wide_rows(graph.order(), graph.triangle(), rows_.data());
    }
  }

  DOMPAT_INLINE void tabulate(unsigned group) {
    const Row* const rows = &rows_[std::size_t{4} * group];
    const Counts zero{};
    const Counts first = Counts::minus_one_in(rows[0]);
    const Counts second = Counts::minus_one_in(rows[1]);
    const Counts third = Counts::minus_one_in(rows[2]);
    const Counts fourth = Counts::minus_one_in(rows[3]);
    const auto fill = [&](unsigned subset, const Counts& sum) DOMPAT_INLINE {
      sums_[group][subset] = sum;
      sums_[group][subset + 1] = sum - first;
      sums_[group][subset + 2] = sum - second;
      sums_[group][subset + 3] = sum - first - second;
    };
    fill(0, zero);
    fill(4, zero - third);
    fill(8, zero - fourth);
    fill(12, zero - third - fourth);
  }

  template <unsigned First, unsigned Count>
  DOMPAT_INLINE Counts sum_of_groups(Set set) const {
    if constexpr (Count == 1) {
      // Shifting straight to the entry's offset saves an instruction in three.
      constexpr int scale = std::countr_zero(sizeof(Counts));
      const auto word = static_cast<Mask>(set >> First / 16 * 64);
      const Mask offset = std::rotr(word, static_cast<int>(First % 16 * 4) - scale) & 15U << scale;
      return *reinterpret_cast<const Counts*>(reinterpret_cast<const char*>(&sums_[First]) +
                                              offset);
    } else {
      return sum_of_groups<First, Count / 2>(set) +
             sum_of_groups<First + Count / 2, Count - Count / 2>(set);
    }
  }

  /// For each group of four vertices and each subset of it, the degrees in that subset. Of a group
  /// past the host's end only the empty subset is read, whose entry is always zero.
  std::array<std::array<Counts, 16>, Width / 4> sums_{};
  alignas(32) Rows rows_{};
  bool is_full_ = false;  ///< the host reaches into the last quarter of the groups
};

}  // namespace dompat::search::DOMPAT_LEVEL::bitset
