#include "search/subset_table.hpp"

namespace dompat {
namespace {

constexpr auto make_rows_by_byte() {
  std::array<std::array<TinyRows, 64>, triangle_bytes(max_tiny_order)> table{};
  unsigned pair = 0;
  for (unsigned v = 1; v < max_tiny_order; ++v) {
    for (unsigned u = 0; u < v; ++u, ++pair) {
      for (unsigned value = 0; value < 64; ++value) {
        if (!has_bit(value, 5 - pair % 6)) continue;
        table[pair / 6][value].of[u] |= bit(v);
        table[pair / 6][value].of[v] |= bit(u);
      }
    }
  }
  return table;
}

/// Entry d holds the subsets that have exactly d vertices in a neighbourhood.
using ByDegree = std::array<Lanes, max_tiny_order + 1>;

struct FlawFiller {
  const Lanes* members;
  Lanes* flaws;
  unsigned order;
  Mask degrees;
  bool dominating;

  /// Fills the entries of `neighbourhood` and of all that add vertices from `next` on.
  void fill(unsigned neighbourhood, unsigned next, const ByDegree& by_degree) const {
    const unsigned size = bit_count(neighbourhood);
    if (dominating) flaws[2 * std::size_t{neighbourhood}] = by_degree[0];
    Lanes& inside = flaws[2 * std::size_t{neighbourhood} + 1];
    for (Mask wrong = first_bits(size + 1) & ~degrees; wrong != 0; wrong &= wrong - 1) {
      for (unsigned i = 0; i < 4; ++i) inside.words[i] |= by_degree[lowest_bit(wrong)].words[i];
    }
    if (next == order) return;
    ByDegree grown;
    for (unsigned v = next; v < order; ++v) {
      for (unsigned degree = 0; degree <= size + 1; ++degree) {
        for (unsigned i = 0; i < 4; ++i) {
          const std::uint64_t raised = degree == 0 ? 0 : by_degree[degree - 1].words[i];
          grown[degree].words[i] =
              (by_degree[degree].words[i] & ~members[v].words[i]) | (raised & members[v].words[i]);
        }
      }
      fill(neighbourhood | 1U << v, v + 1, grown);
    }
  }
};

}  // namespace

constexpr std::array<std::array<TinyRows, 64>, triangle_bytes(max_tiny_order)> rows_by_byte =
    make_rows_by_byte();

SubsetTable::SubsetTable(unsigned order, unsigned subset_size, Mask member_degrees, bool dominating)
    : host_order(order), degrees(member_degrees) {
  for (unsigned subset = 0; subset < bit(order); ++subset) {
    if (bit_count(subset) == subset_size) subsets.push_back(static_cast<std::uint16_t>(subset));
  }
  blocks = (subsets.size() + Lanes::count - 1) / Lanes::count;
  members.resize(blocks * (order + 1));
  for (std::size_t index = 0; index < subsets.size(); ++index) {
    Lanes* block = &members[index / Lanes::count * (order + 1)];
    for (Mask left = subsets[index] | bit(order); left != 0; left &= left - 1) {
      block[lowest_bit(left)].words[index % Lanes::count / 64] |= bit(index % 64);
    }
  }
  flaws.resize(blocks << (order + 1));
  for (std::size_t block = 0; block < blocks; ++block) {
    const FlawFiller filler{&members[block * (order + 1)], &flaws[block << (order + 1)], order,
                            degrees, dominating};
    filler.fill(0, 0, ByDegree{filler.members[order]});
  }
}

}  // namespace dompat
