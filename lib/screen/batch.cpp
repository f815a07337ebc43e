#include "screen/batch.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>

namespace dompat {
namespace {

// Any large graph may take hours, and must then hold up neither the results before it nor the
// graphs after it. So the cubes of the record lengths in a stride add up to that of 320 bytes at
// most: thousands of graphs on 12 vertices, fifteen on 40, or one on 64.
constexpr std::uint64_t lone_record_bytes = 320;

constexpr std::uint64_t record_weight(std::uint64_t bytes) {
  const std::uint64_t capped = std::min(bytes, lone_record_bytes);
  return capped * capped * capped;
}

/// How many of the `most` records first, first + step, ... fit in one stride.
std::size_t stride_length(const Chunk& chunk, std::size_t first, std::size_t step,
                          std::size_t most) {
  constexpr std::uint64_t room = record_weight(lone_record_bytes);
  if (const std::size_t bytes = chunk.common_length(); bytes > 0) {
    return std::min<std::uint64_t>(most, room / record_weight(bytes));
  }
  std::uint64_t weight = 0;
  for (std::size_t count = 0; count < most; ++count) {
    weight += record_weight(chunk.fingerprint(first + count * step).size());
    if (weight > room) return count;
  }
  return most;
}

}  // namespace

std::optional<Stride> Batch::claim(const Job& job, const Head& head, std::size_t wanted) {
  const std::lock_guard lock(mutex_);
  const std::size_t size = chunk->size();
  const std::size_t begin = unclaimed_;
  if (begin == size) return std::nullopt;

  const std::uint64_t position = first_position + begin;
  if (position < head.position) {
    unclaimed_ = std::min<std::uint64_t>(size, head.position - first_position);
    return Stride{begin, unclaimed_, unclaimed_};
  }

  const std::uint64_t step = job.shard.modulus;
  const std::size_t first = begin + (job.shard.residue + step - position % step) % step;
  const std::size_t left = first < size ? (size - first - 1) / step + 1 : 0;
  const std::size_t count = stride_length(*chunk, first, step, std::min(wanted, left));
  unclaimed_ = count == left ? size : first + count * step;
  return Stride{begin, unclaimed_, first};
}

bool Batch::has_unclaimed() {
  const std::lock_guard lock(mutex_);
  return unclaimed_ < chunk->size();
}

bool Batch::is_one_small_graph() const {
  constexpr Vertex small_order = 20;
  if (chunk->size() != 1 || chunk->fingerprint(0).size() > lone_record_bytes) return false;
  try {
    Record record;
    chunk->decode(0, record);
    return record.graph.order() <= small_order;
  } catch (const std::exception&) {
    return false;  // The worker that meets the record reports that.
  }
}

void Batch::stamp(Piece& piece, std::size_t begin, std::size_t end, bool with_fingerprint) const {
  piece.input = input;
  piece.begin = first_position + begin;
  piece.end = first_position + end;
  piece.bytes_done = bytes_before;
  if (end == 0) return;
  piece.bytes_done += (bytes_after - bytes_before) * end / chunk->size();
  if (!with_fingerprint) return;
  // Checkpoints and summaries store this sum, so it must never change.
  for (std::size_t index = begin; index < end; ++index) {
    const std::string_view bytes = chunk->fingerprint(index);
    piece.fingerprint += XXH3_64bits_withSeed(bytes.data(), bytes.size(), first_number + index);
  }
}

}  // namespace dompat
