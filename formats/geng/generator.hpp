#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "formats/geng/geng_source.hpp"

namespace dompat::geng {

/// The input of --geng: the graphs that geng writes, less those that hold a forbidden pattern.
class Generator {
 public:
  /// With `prune`, less those that an unwanted match keeps the job from selecting. Of the job, only
  /// its flag for cancelling must outlive it. Throws UsageError.
  Generator(std::string arguments, const Job& job, bool prune);

  bool prunes() const { return request_.unwanted && !request_.unwanted->empty(); }
  const std::string& arguments() const { return typed_; }
  Shard shard() const { return request_.shard; }

  /// Makes `open` start at a chunk's bookmark. Returns false if it is none of this generator's.
  bool resume_at(std::string_view bookmark);

  static std::uint64_t work_before(std::string_view bookmark) {
    return Milestone::parse(bookmark).value_or(Milestone{}).work;
  }

  /// The source must not outlive the generator.
  std::unique_ptr<Source> open() const { return open_geng_source(request_, start_); }

  /// The work of the whole shard, in the unit of Milestone::work, or nothing if there is no
  /// telling. The first call takes a moment. Only one thread may ask. It stays ahead of `done`.
  std::optional<std::uint64_t> estimated_work(std::uint64_t done);

 private:
  std::string typed_;
  GengRequest request_;
  Milestone start_;
  std::optional<std::optional<std::uint64_t>> estimate_;
};

}  // namespace dompat::geng
