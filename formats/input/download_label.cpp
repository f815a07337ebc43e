#include "formats/input/download_label.hpp"

#include <deque>
#include <exception>
#include <string>
#include <utility>

namespace dompat::input {
namespace {

/// A chunk that had to be scanned and linked early, to count its records.
class CountedChunk final : public Chunk {
 public:
  CountedChunk(std::unique_ptr<Chunk> chunk, std::string label)
      : chunk_(std::move(chunk)), label_(std::move(label)) {}

  void scan() override {}
  void link() override {}
  std::size_t size() const override { return chunk_->size(); }
  std::string_view fingerprint(std::size_t index) const override {
    return chunk_->fingerprint(index);
  }
  std::vector<std::string> warnings() const override { return chunk_->warnings(); }

  void decode(std::size_t index, Record& record) const override {
    chunk_->decode(index, record);
    if (record.label.empty()) record.label = label_;
  }

 private:
  std::unique_ptr<Chunk> chunk_;
  std::string label_;
};

class DownloadReader final : public ChunkReader {
 public:
  DownloadReader(std::unique_ptr<ChunkReader> chunks, std::string_view id)
      : chunks_(std::move(chunks)), id_(id) {}

  std::unique_ptr<Chunk> next() override {
    if (!std::exchange(has_counted_, true)) count();
    if (!counted_.empty()) {
      auto chunk = std::make_unique<CountedChunk>(std::move(counted_.front()), id_);
      counted_.pop_front();
      return chunk;
    }
    if (fault_) std::rethrow_exception(fault_);
    return chunks_->next();
  }

 private:
  void count() {
    std::size_t records = 0;
    try {
      while (records < 2) {
        auto chunk = chunks_->next();
        if (!chunk) return;
        chunk->scan();
        chunk->link();
        records += chunk->size();
        if (chunk->size() > 0 || !chunk->warnings().empty()) counted_.push_back(std::move(chunk));
      }
    } catch (const InputError&) {
      fault_ = std::current_exception();
    }
    id_.clear();
  }

  std::unique_ptr<ChunkReader> chunks_;
  std::string id_;
  bool has_counted_ = false;
  std::deque<std::unique_ptr<Chunk>> counted_;
  std::exception_ptr fault_;
};

}  // namespace

std::unique_ptr<ChunkReader> with_download_label(std::unique_ptr<ChunkReader> chunks,
                                                 std::string_view file_name) {
  constexpr std::string_view prefix = "graph_";
  if (!is_one_of(file_name.substr(0, prefix.size()), {prefix})) return chunks;
  file_name.remove_prefix(prefix.size());
  const std::string_view id = file_name.substr(0, file_name.find_first_not_of("0123456789"));
  if (id.empty()) return chunks;
  return std::make_unique<DownloadReader>(std::move(chunks), id);
}

}  // namespace dompat::input
