#include "formats/input/parsing/graph_sink.hpp"

#include <zlib.h>

#include <chrono>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>

#include "formats/input/bytes/encoding.hpp"
#include "formats/input/lines/records.hpp"

namespace dompat::input {
namespace {

class Batch final : public Chunk {
 public:
  enum class Kind { graph, record, bad };

  struct Item {
    Kind kind = Kind::bad;
    /// Its edges end in one more that holds the order and a hash of the label, so that their bytes
    /// are the fingerprint.
    ParsedGraph graph;
    std::size_t start = 0;  ///< in `text`, of the label and then the record or the cause
    std::size_t label_size = 0;
    std::size_t size = 0;
    std::uint64_t place = 0;
  };

  std::string place_prefix;
  Vertex max_order = 0;
  std::vector<Item> items;
  std::string text;
  std::vector<std::string> messages;
  std::size_t weight = 0;

  void scan() override { text.append(triangle_slack, '\0'); }
  void link() override {}
  std::size_t size() const override { return items.size(); }
  std::vector<std::string> warnings() const override { return messages; }
  std::size_t held_bytes() const override { return weight; }

  void decode(std::size_t index, Record& record) const override {
    const Item& item = items[index];
    const std::string_view body = text_of(item).substr(item.label_size);
    try {
      if (item.kind == Kind::bad) throw InputError(std::string(body));
      if (item.kind == Kind::record) {
        decode_record(body, max_order, record);
      } else {
        const ParsedGraph& graph = item.graph;
        record.graph = GraphView(graph.order, {graph.edges.data(), graph.edges.size() - 1});
        record.names = graph.vertex_names();
        record.text = {};
        record.prefers_sparse6 = graph.prefers_sparse6;
        record.dropped_edges = graph.dropped_edges;
      }
      record.label = text_of(item).substr(0, item.label_size);
    } catch (const InputError& error) {
      throw InputError(place_prefix + std::to_string(item.place) + ": " + error.what());
    }
  }

  std::string_view fingerprint(std::size_t index) const override {
    const Item& item = items[index];
    if (item.kind != Kind::graph) return text_of(item);
    const std::vector<Edge>& edges = item.graph.edges;
    return {reinterpret_cast<const char*>(edges.data()), edges.size() * sizeof(Edge)};
  }

 private:
  std::string_view text_of(const Item& item) const { return {text.data() + item.start, item.size}; }
};

class ParserThread final : public ChunkReader, GraphSink {
 public:
  ParserThread(Parsing parser, bool is_binary, Reader input, std::string name)
      : input_(std::move(input)),
        counts_lines_(!is_binary),
        place_prefix_(std::move(name) + (counts_lines_ ? ": line " : ": record ")),
        thread_([this, parser = std::move(parser)] { run(parser); }) {}
  ParserThread(const ParserThread&) = delete;
  ParserThread& operator=(const ParserThread&) = delete;

  ~ParserThread() override {
    change([&] { abandoned_ = true; });
    thread_.join();
  }

  std::unique_ptr<Chunk> next() override {
    // How long a slow producer's graphs may lie in a batch that is not full.
    constexpr std::chrono::milliseconds patience(20);
    std::unique_lock lock(mutex_);
    do {
      changed_.wait_for(lock, patience, [&] { return finished_ || is_full(); });
    } while (!batch_ && !finished_);
    if (!batch_ && fault_) std::rethrow_exception(fault_);
    changed_.notify_all();
    return std::move(batch_);
  }

 private:
  template <class Change>
  void change(Change apply) {
    const std::lock_guard lock(mutex_);
    apply();
    changed_.notify_all();
  }

  void run(const Parsing& parser) noexcept {
    std::exception_ptr fault;
    try {
      try {
        parser(input_, *this);
      } catch (const InputError& error) {
        throw InputError(placed(error.what(), here));
      }
    } catch (...) {
      fault = std::current_exception();
    }
    change([&] {
      fault_ = std::move(fault);
      finished_ = true;
    });
  }

  std::uint64_t place(std::uint64_t line) const {
    if (line != here) return line;
    return counts_lines_ ? input_.line() : records_ + 1;
  }

  std::string placed(std::string_view message, std::uint64_t line) const {
    return place_prefix_ + std::to_string(place(line)) + ": " + std::string(message);
  }

  bool is_full() const { return batch_ && batch_->weight >= block_bytes; }

  template <class Fill>
  void add_to_batch(std::size_t weight, Fill fill) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return abandoned_ || !is_full(); });
    if (abandoned_) throw InputError("reading was interrupted");
    if (!batch_) {
      batch_ = std::make_unique<Batch>();
      batch_->place_prefix = place_prefix_;
      batch_->max_order = input_.options().max_vertices;
    }
    fill(*batch_);
    batch_->weight += weight;
    if (is_full()) changed_.notify_all();
  }

  void add(Batch::Item item, std::string_view label, std::string_view body) {
    std::string converted;
    if (!is_utf8(label)) {
      label = converted = utf8_from_windows_1252(label);
      if (!std::exchange(warned_of_encoding_, true)) {
        warn("IDs that are not UTF-8, such as " + quote(label) + ", are read as Windows-1252",
             here);
      }
    }
    item.label_size = label.size();
    item.size = label.size() + body.size();
    add_to_batch(sizeof item + item.size + memory_of(item.graph), [&](Batch& batch) {
      item.start = batch.text.size();
      batch.text.append(label).append(body);
      batch.items.push_back(std::move(item));
    });
    ++records_;
  }

  void add_graph(ParsedGraph graph, std::string_view label) override {
    const auto hash = crc32_z(0, reinterpret_cast<const Bytef*>(label.data()), label.size());
    graph.edges.push_back({graph.order, static_cast<Vertex>(hash)});
    add({.kind = Batch::Kind::graph, .graph = std::move(graph)}, label, {});
  }

  void add_record(std::string_view record, std::string_view label, std::uint64_t line) override {
    add({.kind = Batch::Kind::record, .graph = {}, .place = place(line)}, label, record);
  }

  void add_bad(std::string_view cause, std::uint64_t line) override {
    add({.kind = Batch::Kind::bad, .graph = {}, .place = place(line)}, {}, cause);
  }

  void warn(std::string_view message, std::uint64_t line) override {
    add_to_batch(message.size(),
                 [&](Batch& batch) { batch.messages.push_back(placed(message, line)); });
  }

  // The parser's thread alone uses these.
  Reader input_;
  const bool counts_lines_;
  const std::string place_prefix_;
  std::uint64_t records_ = 0;
  bool warned_of_encoding_ = false;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::unique_ptr<Batch> batch_;
  bool finished_ = false;
  bool abandoned_ = false;
  std::exception_ptr fault_;
  std::thread thread_;
};

}  // namespace

std::size_t memory_of(const ParsedGraph& graph) {
  const std::size_t edges = graph.edges.size() * sizeof(Edge);
  if (!graph.names) return edges;
  return edges + graph.names->text.size() + graph.names->size() * sizeof(std::size_t);
}

std::unique_ptr<ChunkReader> start_parser(Parsing parser, bool is_binary, Reader input,
                                          std::string name) {
  try {
    return std::make_unique<ParserThread>(std::move(parser), is_binary, std::move(input),
                                          std::move(name));
  } catch (const std::system_error& error) {
    throw InputError(std::string("cannot start a thread, for lack of memory or of permission: ") +
                     error.what());
  }
}

std::unique_ptr<Chunk> notice(std::string warning) {
  auto batch = std::make_unique<Batch>();
  batch->messages.push_back(std::move(warning));
  return batch;
}

}  // namespace dompat::input
