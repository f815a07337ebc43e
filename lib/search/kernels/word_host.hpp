// From a record straight to the rows of the word search.
#pragma once

#include "search/kernels/matrix.hpp"
#include "search/kernels/row_lanes.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <class Row, class Host>
auto& relations_of(Host& host) {
  if constexpr (sizeof(Row) == 2) {
    return host.up_to_16;
  } else if constexpr (sizeof(Row) == 4) {
    return host.up_to_32;
  } else {
    return host.up_to_64;
  }
}

/// Calls visit.operator()<N>() with the route's number of stages, so that loops over them unroll.
template <unsigned Stages = 1, class Visit>
DOMPAT_INLINE inline auto with_stage_count(const Route& route, Visit visit) {
  if constexpr (Stages < max_route_order) {
    if (route.stages.size() != Stages) return with_stage_count<Stages + 1>(route, visit);
  }
  return visit.template operator()<Stages>();
}

/// Rows and columns from `order` on may hold anything.
template <class Row>
DOMPAT_INLINE inline void unpack_rows(Vertex order, const char* triangle, Row* rows) {
  using Lanes = RowLanes<Row>;
  if constexpr (sizeof(Row) == 2) {
    VertexSet<4> sum;
    const std::size_t bytes = triangle_bytes(order);
#pragma GCC unroll 4
    for (std::size_t byte = 0; byte != bytes; ++byte)
      sum.add(rows_by_byte[byte][static_cast<std::size_t>(triangle[byte]) - '?'].words.data());
    std::memcpy(rows, sum.words(), sizeof sum);
  } else {
    using Vector = typename Lanes::Vector;
    std::array<Word, words_for(pair_count(Lanes::capacity)) + unpacking_slack> pairs;
    unpack_pairs(order, triangle, pairs.data());
    alignas(64) std::array<Row, Lanes::capacity> lower;
    Lanes::for_each_part([&](unsigned part) { Lanes::store(lower.data(), part, Vector{}); });
    // Unrolled, each row lies at a place that the compiler knows.
#pragma GCC unroll 64
    for (std::size_t v = 1; v < Lanes::capacity; ++v) {
      if (v % 4 == 0 && v >= order) break;
      const Word* from = &pairs[pair_count(v) / 64];
      const unsigned shift = pair_count(v) % 64;
      lower[v] =
          static_cast<Row>(from[0] >> shift | (shift + v > 64 ? from[1] << (64 - shift) : 0));
    }
    Lanes::for_each_part([&](unsigned part) DOMPAT_INLINE {
      const auto below = Lanes::load(Lanes::selves.data(), part) - 1;
      Lanes::store(lower.data(), part, Lanes::load(lower.data(), part) & below);
      Lanes::store(rows, part, Lanes::load(lower.data(), part));
    });
    transpose_rows(rows);
    Lanes::for_each_part([&](unsigned part) DOMPAT_INLINE {
      Lanes::store(rows, part, Lanes::load(rows, part) | Lanes::load(lower.data(), part));
    });
  }
}

/// The same for more than 64 vertices, and rows of two words.
template <class Row>
void unpack_wide_rows(Vertex order, const char* triangle, Row* rows) {
  std::array<Word, words_for(pair_count(128)) + unpacking_slack> pairs;
  unpack_pairs(order, triangle, pairs.data());
  const auto bits_from = [&](std::uint64_t pair, unsigned count) {
    const Row both = Row{pairs[pair / 64 + 1]} << 64U | pairs[pair / 64];
    return static_cast<Word>(both >> pair % 64) & first_bits(count);
  };
  // The three blocks that hold the lower triangle.
  alignas(64) std::array<std::array<Word, 64>, 3> blocks{};
  for (unsigned v = 0; v < 64; ++v) rows[v] = blocks[0][v] = bits_from(pair_count(v), v);
  for (unsigned v = 64; v < order; ++v) {
    blocks[1][v - 64] = bits_from(pair_count(v), 64);
    blocks[2][v - 64] = bits_from(pair_count(v) + 64, v - 64);
    rows[v] = Row{blocks[2][v - 64]} << 64U | blocks[1][v - 64];
  }
  for (std::array<Word, 64>& block : blocks) transpose(block.data());
  for (unsigned v = 0; v < 64; ++v) {
    rows[v] |= Row{blocks[1][v]} << 64U | blocks[0][v];
    rows[v + 64] |= Row{blocks[2][v]} << 64U;
  }
}

template <class Row, class Vector>
DOMPAT_INLINE inline Vector count_in_lanes(Vector bits) {
  const auto each_byte = [](Word value) { return static_cast<Row>(value * 0x0101010101010101U); };
  bits -= bits >> 1U & each_byte(0x55);
  bits = (bits & each_byte(0x33)) + (bits >> 2U & each_byte(0x33));
  bits = (bits + (bits >> 4U)) & each_byte(0x0f);
#pragma GCC unroll 3
  for (unsigned shift = 8; shift < 8 * sizeof(Row); shift *= 2) bits += bits >> shift;
  return bits & 0x7f;
}

template <class Row>
void load_word_host(const GraphView& graph, WordHost& host) {
  using Lanes = RowLanes<Row>;
  using Vector = typename Lanes::Vector;
  using enum Relation;
  RelationRows<Row>& rows = *new (&relations_of<Row>(host)) RelationRows<Row>;
  if (graph.is_packed()) {
    unpack_rows(graph.order(), graph.triangle(), rows[adjacent].data());
  } else {
    Lanes::for_each_part(
        [&](unsigned part) { Lanes::store(rows[adjacent].data(), part, Vector{}); });
    for (const Edge& edge : graph.listed_edges()) {
      rows[adjacent][edge.u] |= Lanes::selves[edge.v];
      rows[adjacent][edge.v] |= Lanes::selves[edge.u];
    }
  }
  const auto vertices = static_cast<Row>(first_bits(graph.order()));
  Vector sums{};
  Vector highest{};
  const auto larger = [](Vector a, Vector b) DOMPAT_INLINE { return a > b ? a : b; };
  Lanes::for_each_part([&](unsigned part) DOMPAT_INLINE {
    const Vector self = Lanes::load(Lanes::selves.data(), part);
    const Vector others = reinterpret_cast<Vector>((self & vertices) != 0) & vertices & ~self;
    const Vector neighbours = Lanes::load(rows[adjacent].data(), part) & others;
    const auto store = [&](Relation all, Relation up, Vector row) DOMPAT_INLINE {
      Lanes::store(rows[all].data(), part, row);
      Lanes::store(rows[up].data(), part, row & -self);
    };
    store(adjacent, adjacent_up, neighbours);
    store(apart, apart_up, others & ~neighbours);
    store(other, other_up, others);
    Lanes::store(rows[adjacent_or_same].data(), part, neighbours | self);
    const Vector degrees = count_in_lanes<Row>(neighbours);
    sums += degrees;
    highest = larger(highest, degrees);
  });
  host.order = graph.order();
  host.max_degree = static_cast<unsigned>(Lanes::fold(highest, larger));
  host.degree_sum = static_cast<unsigned>(
      Lanes::fold(sums, [](Vector a, Vector b) DOMPAT_INLINE { return a + b; }));
}

}  // namespace dompat::search::DOMPAT_LEVEL
