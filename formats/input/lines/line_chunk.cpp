#include "formats/input/lines/line_chunk.hpp"

#include <algorithm>
#include <utility>

#include "formats/input/format.hpp"
#include "graph/codec.hpp"

namespace dompat::input {
namespace {

std::shared_ptr<StoragePool> common_pool() {
  static std::mutex mutex;
  static std::weak_ptr<StoragePool> current;
  const std::lock_guard lock(mutex);
  std::shared_ptr<StoragePool> pool = current.lock();
  if (!pool) current = pool = std::make_shared<StoragePool>(largest_pooled_bytes);
  return pool;
}

}  // namespace

std::string_view record_on_line(std::string_view line) {
  line = bare_record(line);
  if (line.empty() || (!is_sextet(line.front()) && is_remark(line))) return {};
  // "Bw # a triangle" has a comment, and "Bw #7" has an ID.
  const std::size_t mark = line.find('#');
  if (mark == std::string_view::npos || mark == 0 || !is_space(line[mark - 1])) return line;
  return mark + 1 < line.size() && is_digit(line[mark + 1]) ? line : trim(line.substr(0, mark));
}

LineFile::LineFile(std::string file_name, const InputOptions& input_options,
                   std::uint64_t first_line)
    : name(std::move(file_name)),
      options(input_options),
      pool(common_pool()),
      next_line(first_line),
      last_graph(input_options.max_vertices) {}

void LineFile::throw_if_faulty() const {
  if (!fault.empty()) throw InputError(at_line(name, next_line, fault));
}

std::shared_ptr<LineStorage> StoragePool::borrow() {
  std::unique_ptr<LineStorage> storage;
  if (const std::lock_guard lock(mutex_); !spare_.empty()) {
    storage = std::move(spare_.back());
    spare_.pop_back();
  }
  return {storage ? storage.release() : new LineStorage,
          [this](LineStorage* borrowed) { give_back(borrowed); }};
}

void StoragePool::give_back(LineStorage* borrowed) noexcept {
  std::unique_ptr<LineStorage> storage(borrowed);
  if (storage->bytes.capacity() > largest_kept_) return;
  const std::lock_guard lock(mutex_);
  try {
    spare_.push_back(std::move(storage));
  } catch (const std::bad_alloc&) {
    spare_.clear();
  }
}

LineChunk::LineChunk(std::shared_ptr<LineFile> file, std::shared_ptr<LineStorage> storage,
                     std::string_view text)
    : file_(std::move(file)), storage_(std::move(storage)), text_(text) {}

LineChunk::LineChunk(std::shared_ptr<LineFile> file, const File& disk, std::uint64_t offset,
                     std::size_t size)
    : file_(std::move(file)), disk_(&disk), disk_offset_(offset), disk_size_(size) {}

void LineChunk::load() {
  storage_ = file_->pool->borrow();
  storage_->bytes.reserve(2 * block_bytes);
  char* const bytes = storage_->bytes.data();
  try {
    text_ = {bytes, disk_->read_at(disk_offset_, bytes, disk_size_)};
    if (text_.size() != disk_size_ || !text_.ends_with('\n')) {
      throw InputError("the file shrank or changed while it was being read");
    }
  } catch (const InputError& error) {
    throw InputError(file_->name + ": byte " + std::to_string(disk_offset_) + ": " + error.what());
  }
}

void LineChunk::scan() {
  if (disk_ != nullptr) load();
  find_records();
}

void LineChunk::find_records() {
  uniform_ = find_uniform_lines(text_);
  if (uniform_ && uniform_->order <= file_->options.max_vertices &&
      uniform_->record_bytes <= file_->options.max_record_bytes) {
    size_ = line_ends_ = text_.size() / uniform_->stride;
  } else {
    uniform_.reset();
    index_lines();
  }
}

void LineChunk::index_lines() {
  storage_->index.clear();
  line_ends_ = 0;
  for (std::size_t at = 0; at < text_.size();) {
    const std::size_t end = std::min(text_.find('\n', at), text_.size());
    const std::string_view record = record_on_line(text_.substr(at, end - at));
    if (!record.empty()) storage_->index.push_back({record, line_ends_});
    has_incremental_ = has_incremental_ || record.starts_with(';');
    if (end < text_.size()) ++line_ends_;
    at = end + 1;
  }
  size_ = storage_->index.size();
}

void LineChunk::add_first_line(std::size_t bytes) {
  const std::string_view line(text_.data() - bytes, bytes);
  text_ = {line.data(), bytes + text_.size()};
  if (size_ == 0) return find_records();
  if (uniform_) {
    if (find_uniform_lines(line) != uniform_) return find_records();
    ++size_;
  } else {
    for (LineStorage::Entry& entry : storage_->index) ++entry.line;
    const std::string_view record = record_on_line(line.substr(0, bytes - 1));
    if (!record.empty()) storage_->index.insert(storage_->index.begin(), {record, 0});
    has_incremental_ = has_incremental_ || record.starts_with(';');
    size_ = storage_->index.size();
  }
  ++line_ends_;
}

void LineChunk::link() {
  first_line_ = file_->next_line;
  file_->next_line += line_ends_;
  if (has_incremental_) take_keyframes();
  if (size_ > 0 && !record_at(size_ - 1).starts_with(';')) {
    file_->last_graph.set(record_at(size_ - 1));
    file_->last_storage = storage_;
  }
}

void LineChunk::take_keyframes() {
  LastGraph& last = file_->last_graph;
  bool needs_keyframe = true;
  for (std::size_t index = 0; index < size_; ++index) {
    const std::string_view record = record_at(index);
    if (!record.starts_with(';')) {
      last.set(record);
      needs_keyframe = true;
      continue;
    }
    if (needs_keyframe) keyframes_.push_back({index, last.get()});
    try {
      if (keyframes_.back().graph) last.change(record);
      needs_keyframe = last.has_drifted();
    } catch (const InputError&) {
      needs_keyframe = true;  // decoding the record reports why
    }
  }
}

std::string_view LineChunk::record_at(std::size_t index) const {
  if (!uniform_) return storage_->index[index].record;
  return {text_.data() + index * uniform_->stride, uniform_->record_bytes};
}

void LineChunk::decode(std::size_t index, Record& record) const {
  if (!uniform_) return decode_indexed(index, record);
  const char* const line = text_.data() + index * uniform_->stride;
  record.graph = GraphView::packed(uniform_->order, line + uniform_->order_bytes);
  record.names = {};
  record.label = {};
  record.text = {line, uniform_->record_bytes};
  record.prefers_sparse6 = false;
  record.dropped_edges = 0;
}

// Kept out of line, so that the uniform case needs no stack frame.
[[gnu::noinline]] void LineChunk::decode_indexed(std::size_t index, Record& record) const {
  const LineStorage::Entry& entry = storage_->index[index];
  const InputOptions& options = file_->options;
  try {
    if (entry.record.size() > options.max_record_bytes) throw too_long("the record", options);
    if (entry.record.starts_with(';')) return replay(index, record);
    decode_record(entry.record, options.max_vertices, record);
  } catch (const InputError& error) {
    std::string cause = error.what();
    if (entry.record.starts_with(">E ")) {
      cause = "the program that wrote this failed: " + printable(entry.record.substr(0, 200));
    } else if (entry.record.find_first_of(" \t,") != std::string_view::npos) {
      cause += " (a title needs a # before it; for lines with IDs, try --format table)";
    }
    throw InputError(at_line(file_->name, first_line_ + entry.line, cause));
  }
}

void LineChunk::replay(std::size_t index, Record& record) const {
  const Keyframe& keyframe = *std::prev(std::partition_point(
      keyframes_.begin(), keyframes_.end(), [&](const Keyframe& k) { return k.index <= index; }));
  if (!keyframe.graph) throw_without_last_graph();
  const Vertex order = keyframe.graph->order();
  record.edge_storage.clear();
  for (std::size_t step = keyframe.index; step <= index; ++step) {
    record.dropped_edges = append_toggles(record_at(step), order, record.edge_storage);
  }
  apply_toggles(keyframe.graph->edges(), record.edge_storage);
  record.graph = GraphView(order, record.edge_storage);
  record.names = {};
  record.label = record.text = {};
  record.prefers_sparse6 = true;
}

std::vector<std::string> LineChunk::warnings() const {
  if (uniform_ || size_ == 0) return {};
  const LineStorage::Entry& last = storage_->index.back();
  const bool is_sparse6 = last.record.front() == ':' || last.record.front() == ';';
  if (!is_sparse6 || last.record.end() != text_.end()) return {};
  return {at_line(file_->name, first_line_ + last.line, unterminated_sparse6)};
}

}  // namespace dompat::input
