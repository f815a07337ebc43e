#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "formats/geng/walk.hpp"
#include "screen/source.hpp"

namespace dompat::geng {

struct GengRequest {
  GengArguments arguments;
  Forbidden forbidden;
  Shard shard;
  const std::atomic<bool>* cancelled = nullptr;
  std::uint64_t chunk_work = 0;                ///< if not 0, in place of each tree's own
  std::shared_ptr<const Unwanted> unwanted{};  ///< with --prune

  Tree whole_tree(unsigned order) const {
    Tree tree(arguments, forbidden, order);
    if (chunk_work != 0) tree.chunk_work = chunk_work;
    if (unwanted && unwanted->for_order(order) != nullptr) tree.unwanted = unwanted.get();
    return tree;
  }
};

/// Where a chunk begins. Its text is the chunk's bookmark, which checkpoints store.
struct Milestone {
  unsigned order = 0;
  std::uint64_t work = 0;  ///< done before it
  Place place;

  std::string text() const;
  static std::optional<Milestone> parse(std::string_view text);
};

/// Its chunks generate their graphs when they are scanned, and so on all threads. Some are empty.
/// `request` must outlive it.
std::unique_ptr<Source> open_geng_source(const GengRequest& request, const Milestone& start);

}  // namespace dompat::geng
