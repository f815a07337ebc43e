#include "invariants/clique_search.hpp"

#include <algorithm>

namespace dompat::invariants {

CliqueSearch::CliqueSearch(Vertex order, std::pmr::memory_resource* memory)
    : order_(order),
      words_((std::size_t{order} + 63) / 64),
      rows_(order * words_, memory),
      sets_((std::size_t{order} + 4) * words_, memory),
      branches_(memory) {
  branches_.reserve(2 * std::size_t{order});
}

CliqueSearch::CliqueSearch(Subject& small) : CliqueSearch(small.order(), small.memory()) {
  for (Vertex v = 0; v < order_; ++v) rows_[v] = small.bits().of(v).words[0];
}

void CliqueSearch::complement() {
  for (Vertex v = 0; v < order_; ++v) {
    for (Vertex at = 0; at < words_; ++at) rows_[v * words_ + at] ^= first_bits(order_ - 64 * at);
    rows_[v * words_ + v / 64] ^= bit(v % 64);
  }
}

void CliqueSearch::raise(Inquiry& inquiry, Vertex extra) {
  extra_ = extra;
  for (Vertex at = 0; at < words_; ++at) sets_[2 * words_ + at] = first_bits(order_ - 64 * at);
  words_ == 1 ? extend<1>(inquiry, extra) : extend<0>(inquiry, extra);
}

void CliqueSearch::settle(Inquiry& inquiry) {
  is_whole_graph_ = true;
  raise(inquiry);
  if (inquiry.is_open()) inquiry.at_most(inquiry.floor());
}

/// Lists the candidates whose colour is high enough to be of use.
template <std::size_t Words>
void CliqueSearch::colour(std::size_t candidates, std::int64_t first_of_use) {
  const std::size_t words = Words == 0 ? words_ : Words;
  Mask* const blank = sets_.data();
  Mask* const fitting = blank + words;
  std::copy_n(blank + candidates, words, blank);
  Vertex colours = 0;
  while (std::any_of(blank, blank + words, [](Mask word) { return word != 0; })) {
    ++colours;
    std::copy_n(blank, words, fitting);
    for (std::size_t at = 0; at < words; ++at) {
      while (fitting[at] != 0) {
        const auto v = static_cast<Vertex>(64 * at + lowest_bit(fitting[at]));
        blank[at] &= ~bit(v % 64);
        fitting[at] &= ~bit(v % 64);
        for (std::size_t later = at; later < words; ++later) {
          fitting[later] &= ~rows_[v * words + later];
        }
        if (colours >= first_of_use) branches_.push_back({v, colours});
      }
    }
  }
}

/// The depth is that of a clique in a matrix that fits into memory, which the stack can bear.
template <std::size_t Words>
void CliqueSearch::extend(Inquiry& inquiry, std::int64_t size) {
  const std::size_t words = Words == 0 ? words_ : Words;
  const std::size_t candidates = static_cast<std::size_t>(size - extra_ + 2) * words;
  inquiry.at_least(size);
  inquiry.meter.spend(order_ * words);
  const std::size_t base = branches_.size();
  colour<Words>(candidates, inquiry.floor() - size + 1);
  for (; branches_.size() > base; branches_.pop_back()) {
    const auto [v, colours] = branches_.back();
    if (size + colours <= inquiry.floor() || !inquiry.is_open()) break;
    if (is_whole_graph_ && size == 0) inquiry.at_most(colours);
    for (std::size_t at = 0; at < words; ++at) {
      sets_[candidates + words + at] = sets_[candidates + at] & rows_[v * words + at];
    }
    extend<Words>(inquiry, size + 1);
    sets_[candidates + v / 64] &= ~bit(v % 64);
  }
  branches_.resize(base);
}

}  // namespace dompat::invariants
