#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <memory>
#include <mutex>
#include <vector>

#include "screen/source.hpp"

namespace dompat::app {

/// Takes graphs from the caller's thread to the pipeline, and says when enough are on their way.
class GraphFeed {
 public:
  explicit GraphFeed(unsigned threads) : threads_(threads) {}

  /// For the pipeline. The feed must outlive it.
  std::unique_ptr<Source> source();

  // For the caller's thread.
  bool has_room() const;
  void add(Graph graph);
  void close();
  /// The graphs up to this position no longer count as on their way.
  void settle(std::uint64_t position);

 private:
  class Outlet;

  /// Empty only at the end.
  std::vector<Graph> take();

  const unsigned threads_;
  std::deque<std::size_t> weights_;  ///< of the graphs on their way
  std::size_t weight_ = 0;
  std::uint64_t settled_ = 0;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Graph> waiting_;
  std::atomic<bool> closed_ = false;
};

}  // namespace dompat::app
