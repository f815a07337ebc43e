#include "search/subset_search.hpp"

#include "search/components.hpp"

namespace dompat {
namespace {

constexpr unsigned verdict_bits = 15;
/// Past this many tables, as from a file of patterns, goals share those that ignore degrees.
constexpr std::size_t max_tables = 96;

using Members = std::array<unsigned char, max_tiny_order>;

unsigned list_members(unsigned subset, Members& members) {
  unsigned count = 0;
  for (; subset != 0; subset &= subset - 1) {
    members[count++] = static_cast<unsigned char>(lowest_bit(subset));
  }
  return count;
}

}  // namespace

void SubsetSearch::load_edges(std::span<const Edge> edges) {
  rows_ = {};
  for (const Edge& edge : edges) {
    rows_.of[edge.u] |= bit(edge.v);
    rows_.of[edge.v] |= bit(edge.u);
  }
}

const SubsetTable& SubsetSearch::table_for(const PreparedGoal& goal) {
  const unsigned size = goal.outline.order;
  const Mask degrees = tables_.size() < max_tables ? goal.outline.degrees : first_bits(size);
  const bool dominating = goal.goal.dominating;
  return tables_.try_emplace({order_, size, degrees, dominating}, order_, size, degrees, dominating)
      .first->second;
}

const SubsetSearch::Verdict& SubsetSearch::recognise(PreparedGoal& goal, unsigned subset) {
  Members members;
  const unsigned count = list_members(subset, members);
  std::uint64_t edges = 0;
  for (unsigned i = 1; i < count; ++i) {
    const unsigned row = rows_.of[members[i]];
    for (unsigned j = 0; j < i; ++j) edges = edges * 2 + (row >> members[j] & 1U);
  }
  if (verdicts_.empty()) verdicts_.resize(bit(verdict_bits));
  // The few graphs of a small order stay close together, and so in cache.
  const std::uint64_t scatter = ((edges >> verdict_bits) + goal.index) * 0x9e3779b97f4a7c15U;
  Verdict& verdict = verdicts_[(edges ^ scatter >> (64 - verdict_bits)) & first_bits(verdict_bits)];
  const bool edges_identify = pair_count(count) <= 64;
  if (verdict.goal != &goal || verdict.edges != edges || !edges_identify) {
    verdict = judge(goal, {members.data(), count});
    verdict.edges = edges;
  }
  return verdict;
}

SubsetSearch::Verdict SubsetSearch::judge(PreparedGoal& goal,
                                          std::span<const unsigned char> members) const {
  const SmallGraph graph = induced_graph(members.size(), [&](unsigned i, unsigned j) {
    return has_bit(rows_.of[members[i]], members[j]);
  });
  Images images{};
  Verdict verdict{.goal = &goal};
  verdict.matches = goal.recogniser().recognise(graph, {}, images) == Answer::yes;
  for (unsigned i = 0; i < graph.order; ++i) verdict.images |= std::uint64_t{images[i]} << 4 * i;
  return verdict;
}

void SubsetSearch::make_witness(PreparedGoal& goal, unsigned subset, Witness& witness) {
  Members members;
  witness.resize(list_members(subset, members));
  const std::uint64_t images = recognise(goal, subset).images;
  for (unsigned i = 0; i < witness.size(); ++i) witness[i] = members[images >> 4 * i & 15U];
}

}  // namespace dompat
