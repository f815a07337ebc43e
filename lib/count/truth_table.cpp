#include "count/truth_table.hpp"

#include <algorithm>

namespace dompat::count {
namespace {

constexpr unsigned low_vertices = 6;

/// For each set of low vertices, the places whose subsets share with it a number that `fits`.
template <class Fits>
constexpr std::array<Mask, 64> places_sharing(Fits fits) {
  std::array<Mask, 64> places{};
  for (unsigned set = 0; set < 64; ++set) {
    for (unsigned place = 0; place < 64; ++place) {
      if (fits(bit_count(set & place))) places[set] |= bit(place);
    }
  }
  return places;
}

constexpr auto sharing_some = places_sharing([](unsigned shared) { return shared > 0; });
constexpr auto sharing_one = places_sharing([](unsigned shared) { return shared == 1; });

constexpr auto places_of_size = [] {
  std::array<Mask, low_vertices + 1> places{};
  for (unsigned place = 0; place < 64; ++place) places[bit_count(place)] |= bit(place);
  return places;
}();

/// The subsets of a word that have a vertex of `set`.
constexpr Mask meeting(Mask set, Mask word) {
  return sharing_some[set % 64] | -static_cast<Mask>((set / 64 & word) != 0);
}

constexpr Mask meeting_once(Mask set, Mask word) {
  const Mask high = set / 64 & word;
  if (high == 0) return sharing_one[set % 64];
  return (high & (high - 1)) == 0 ? ~sharing_some[set % 64] : 0;
}

/// Those of the subsets that lack a low vertex, with that vertex.
constexpr Mask extended(Mask subsets, Vertex low) {
  return (subsets & ~sharing_some[bit(low)]) << bit(low);
}

}  // namespace

void TruthTable::fill(const GraphView& host, Kind kind, bool dominating) {
  order_ = host.order();
  rows_ = {};
  host.for_each_edge([&](Vertex u, Vertex v) {
    rows_[u] |= bit(v);
    rows_[v] |= bit(u);
  });
  words_.resize(bit(std::max(order_, low_vertices) - low_vertices));
  const bool is_connected = kind == Kind::connected || kind == Kind::tree;
  for (Mask word = 0; word < words_.size(); ++word) {
    words_[word] = is_connected           ? grown(word, kind == Kind::tree)
                   : kind == Kind::paired ? paired(word)
                                          : with_right_degrees(word, kind);
  }
  words_[0] &= first_bits(1U << order_);
  for (Mask word = 0; dominating && word < words_.size(); ++word) {
    if (words_[word] != 0) words_[word] &= dominating_sets(word);
  }
}

/// A connected set is one vertex, or a smaller one with a neighbour. For a tree that is a leaf.
Mask TruthTable::grown(Mask word, bool is_acyclic) const {
  const auto beside = [&](Vertex v, Mask other) {
    return is_acyclic ? meeting_once(rows_[v], other) : meeting(rows_[v], other);
  };
  Mask sets = word == 0 ? places_of_size[1] : static_cast<Mask>((word & (word - 1)) == 0);
  for (Mask rest = word; rest != 0; rest &= rest - 1) {
    const Mask smaller = word ^ bit(lowest_bit(rest));
    sets |= words_[smaller] & beside(low_vertices + lowest_bit(rest), smaller);
  }
  for (Mask before = 0; before != sets;) {
    before = sets;
    for (Vertex v = 0; v < low_vertices; ++v) sets |= extended(sets & beside(v, word), v);
  }
  return sets;
}

/// A paired set is empty, or a smaller one with an edge, and any of its vertices is an end of one.
Mask TruthTable::paired(Mask word) const {
  Mask sets = word == 0 ? 1 : 0;
  for (Vertex v = 0; word == 0 && v < low_vertices; ++v) {
    for (Mask mates = rows_[v] & first_bits(v); mates != 0; mates &= mates - 1) {
      sets |= extended(extended(sets, v), lowest_bit(mates));
    }
  }
  if (word == 0) return sets;
  const Mask smaller = word & (word - 1);
  const Mask row = rows_[low_vertices + lowest_bit(word)];
  for (Mask mates = row & (smaller * 64 + 63); mates != 0; mates &= mates - 1) {
    const Vertex mate = lowest_bit(mates);
    sets |= mate < low_vertices ? extended(words_[smaller], mate)
                                : words_[smaller ^ bit(mate - low_vertices)];
  }
  return sets;
}

Mask TruthTable::with_right_degrees(Mask word, Kind kind) const {
  const Mask wanted = kind == Kind::total ? ~Mask{0} : 0;
  Mask wrong = 0;
  for (Vertex v = 0; kind != Kind::any && v < order_; ++v) {
    wrong |= meeting(bit(v), word) & (meeting(rows_[v], word) ^ wanted);
  }
  return ~wrong;
}

Mask TruthTable::dominating_sets(Mask word) const {
  Mask sets = ~Mask{0};
  for (Vertex v = 0; v < order_; ++v) sets &= meeting(rows_[v] | bit(v), word);
  return sets;
}

void TruthTable::keep_minimal() {
  for (Mask word = words_.size(); word-- > 0;) {
    Mask larger = 0;
    for (Vertex v = 0; v < low_vertices; ++v) larger |= extended(words_[word], v);
    for (Mask rest = word; rest != 0; rest &= rest - 1)
      larger |= words_[word ^ bit(lowest_bit(rest))];
    words_[word] &= ~larger;
  }
}

std::array<std::uint32_t, TruthTable::max_order + 1> TruthTable::counts_by_size() const {
  std::array<std::uint32_t, max_order + 1> counts{};
  for (Mask word = 0; word < words_.size(); ++word) {
    if (words_[word] == 0) continue;
    unsigned size = bit_count(word);
    for (const Mask places : places_of_size) counts[size++] += bit_count(words_[word] & places);
  }
  return counts;
}

void TruthTable::list(Vertex size, const CopyVisitor& visit) const {
  Witness match;
  for (Mask word = 0; word < words_.size(); ++word) {
    const unsigned high = bit_count(word);
    if (high > size || high + low_vertices < size) continue;
    for (Mask left = words_[word] & places_of_size[size - high]; left != 0; left &= left - 1) {
      match.clear();
      for (Mask set = word * 64 + lowest_bit(left); set != 0; set &= set - 1) {
        match.push_back(lowest_bit(set));
      }
      if (!visit(match)) return;
    }
  }
}

}  // namespace dompat::count
