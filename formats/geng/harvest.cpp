#include "formats/geng/harvest.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#include "graph/view.hpp"

namespace dompat::geng {
namespace {

constexpr std::size_t chunk_bytes = std::size_t{240} << 10U;

/// Writes the columns of a graph6 record. Column v is the top v bits of row v.
struct ColumnWriter {
  char* end = nullptr;
  std::uint64_t bits = 0;
  unsigned count = 0;

  void put(std::uint64_t value, unsigned width) {
    bits = bits << width | value;
    for (count += width; count >= 6; count -= 6) {
      *end++ = static_cast<char>('?' + (bits >> (count - 6) & 63U));
    }
  }

  void put_column(const Row* rows, unsigned v) { put(rows[v] >> 1U >> (row_bits - 1 - v), v); }
};

class Harvester final : public Walk {
 public:
  Harvester(const Tree& tree, const Span& span, unsigned max_load, const Abandoned& abandoned)
      : Walk(tree, 0, abandoned),
        span_(span),
        max_work_(tree.chunk_work * max_load),
        max_bytes_(chunk_bytes * max_load) {
    crop_.record_bytes = 1 + triangle_bytes(tree.order);
    if (tree.part_level != 0) crop_.part_starts.push_back({0, span.from.parts});
  }

  Crop gather() {
    run(span_.from, span_.to ? &*span_.to : nullptr);
    crop_.parts = parts();
    crop_.work = work();
    crop_.load = std::max(static_cast<double>(work()) / static_cast<double>(tree().chunk_work),
                          static_cast<double>(bytes_) / chunk_bytes);
    return std::move(crop_);
  }

 private:
  Step visit(unsigned level) override {
    if (span_.to && is_at(*span_.to, level)) return Step::stop;
    if (work() >= max_work_ || bytes_ >= max_bytes_) {
      crop_.rest = here(level);
      return Step::stop;
    }
    ++crop_.nodes[level];
    if (level == tree().part_level) crop_.part_starts.push_back({crop_.graphs, parts() + 1});
    if (level < tree().order) knows_parent_ = false;
    return Step::descend;
  }

  /// Siblings differ only in their last column.
  void take(const Row* rows) override {
    const unsigned order = tree().order;
    if (!knows_parent_) {
      parent_ = {parent_text_.data()};
      parent_.put(order, 6);
      for (unsigned v = 1; v + 1 < order; ++v) parent_.put_column(rows, v);
      knows_parent_ = !tree().relabels;
    }
    const std::size_t needed = bytes_ + parent_text_.size() + triangle_slack;
    if (needed > crop_.text.size()) {
      crop_.text.reserve(std::bit_ceil(std::max(2 * chunk_bytes, needed + 4096)));
      crop_.text.resize(needed + 4096);
    }
    char* const record = crop_.text.data() + bytes_;
    constexpr std::size_t block = 16;
    for (std::size_t at = 0; at < crop_.record_bytes; at += block) {
      std::memcpy(record + at, parent_text_.data() + at, block);
    }
    ColumnWriter writer{record + (parent_.end - parent_text_.data()), parent_.bits, parent_.count};
    writer.put_column(rows, order - 1);
    if (writer.count > 0) writer.put(0, 6 - writer.count);
    bytes_ += crop_.record_bytes;
    ++crop_.graphs;
  }

  const Span& span_;
  const std::uint64_t max_work_;
  const std::size_t max_bytes_;
  Crop crop_;
  std::size_t bytes_ = 0;

  std::array<char, std::bit_ceil(1 + triangle_bytes(max_generated_order))> parent_text_{};
  ColumnWriter parent_;
  bool knows_parent_ = false;
};

}  // namespace

Crop harvest(const Tree& tree, const Span& span, unsigned max_load,
             const Walk::Abandoned& abandoned) {
  return Harvester(tree, span, max_load, abandoned).gather();
}

}  // namespace dompat::geng
