#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>

#include "screen/job.hpp"
#include "screen/sink.hpp"

namespace dompat {

/// Consecutive records of a chunk that one thread has claimed.
struct Stride {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::size_t first = 0;  ///< the first one to be solved; `end` or more if there is none
};

/// A chunk on its way through the pipeline. Any number of threads can take strides from it.
class Batch {
 public:
  /// Claims up to `wanted` records of the job's shard, and fewer if they are large.
  std::optional<Stride> claim(const Job& job, const Head& head, std::size_t wanted);
  bool has_unclaimed();

  /// Whether it holds a single graph, too small for any solver to share out.
  bool is_one_small_graph() const;

  Entry entry(std::size_t index, const Record& record) const {
    return {&record, input, first_number + index + 1, first_position + index + 1};
  }

  /// Says in `piece` which records it covers.
  void stamp(Piece& piece, std::size_t begin, std::size_t end, bool with_fingerprint) const;

  std::shared_ptr<Source> source;
  std::unique_ptr<Chunk> chunk;  ///< null at the end of all input, and with an error
  std::exception_ptr error;
  bool linked = false;
  std::size_t input = 0;
  std::uint64_t first_position = 0;  ///< records before the chunk in all inputs
  std::uint64_t first_number = 0;    ///< and in its own
  std::uint64_t bytes_before = 0;
  std::uint64_t bytes_after = 0;

 private:
  std::mutex mutex_;
  std::size_t unclaimed_ = 0;
};

}  // namespace dompat
