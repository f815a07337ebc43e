#include "formats/input/open.hpp"

#include <unistd.h>
#include <zlib.h>
#include <zstd.h>

#include <cerrno>
#include <cstring>

#include "dompat/error.hpp"
#include "graph/codec.hpp"

namespace dompat {
namespace {

struct LineChunk : Chunk {
  std::string name, text;
  std::uint64_t* next_line = nullptr;
  std::uint64_t first_line = 0;
  Vertex max_order = 0;
  std::vector<std::string_view> lines;

  void scan() override {
    const std::size_t end = text.size();
    text.append(triangle_slack, '\n');
    for (std::size_t at = 0; at < end; at += lines.back().size() + 1) {
      lines.emplace_back(text.data() + at, text.find('\n', at) - at);
    }
  }
  void link() override { *next_line = (first_line = *next_line) + lines.size(); }
  std::size_t size() const override { return lines.size(); }
  std::string_view fingerprint(std::size_t index) const override { return lines[index]; }
  void decode(std::size_t index, Record& record) const override {
    try {
      record.text = lines[index];
      record.dropped_edges = 0;
      if (record.text.starts_with(':')) {
        const auto summary = decode_sparse6(record.text, max_order, record.edge_storage);
        record.graph = GraphView(summary.order, record.edge_storage);
        record.dropped_edges = summary.dropped_edges;
      } else {
        record.graph = view_graph6(record.text, max_order);
      }
    } catch (const InputError& error) {
      throw InputError(name + ": line " + std::to_string(first_line + index) + ": " + error.what());
    }
  }
};

struct LineSource : Source {
  std::string name, pending, packed;
  Vertex max_order = 0;
  std::unique_ptr<gzFile_s, int (*)(gzFile)> file{nullptr, gzclose};
  std::unique_ptr<ZSTD_DCtx, std::size_t (*)(ZSTD_DCtx*)> zstd{nullptr, ZSTD_freeDCtx};
  ZSTD_inBuffer input{};
  std::size_t zstd_wants = 0;
  std::uint64_t next_line = 1;
  bool started = false;

  std::string read_file() {
    std::string bytes(1 << 16, '\0');
    const int count = gzread(file.get(), bytes.data(), bytes.size());
    int status = Z_OK;
    const char* cause = gzerror(file.get(), &status);
    if (count <= 0 && status != Z_OK) throw InputError(cause);
    bytes.resize(count);
    return bytes;
  }
  std::string read() {
    for (std::string bytes;;) {
      if (zstd && (input.pos < input.size || zstd_wants != 0)) {
        bytes.resize(1 << 17);
        ZSTD_outBuffer output{bytes.data(), bytes.size(), 0};
        zstd_wants = ZSTD_decompressStream(zstd.get(), &output, &input);
        if (ZSTD_isError(zstd_wants) != 0) throw InputError(name + ": corrupt zstd data");
        if (output.pos > 0) return bytes.substr(0, output.pos);
        if (input.pos < input.size) continue;
      }
      packed = read_file();
      if (!started && packed.starts_with("\x28\xb5\x2f\xfd")) zstd.reset(ZSTD_createDCtx());
      started = true;
      if (packed.empty() && zstd_wants != 0) throw InputError(name + ": the zstd data is cut");
      if (!zstd || packed.empty()) return packed;
      input = {packed.data(), packed.size(), 0};
    }
  }
  std::unique_ptr<Chunk> next() override {
    std::size_t end = 0;
    while ((end = pending.rfind('\n') + 1) == 0) {
      const std::string more = read();
      if (more.empty() && pending.empty()) return nullptr;
      pending += more.empty() ? "\n" : more;
    }
    auto chunk = std::make_unique<LineChunk>();
    chunk->name = name;
    chunk->next_line = &next_line;
    chunk->max_order = max_order;
    chunk->text = pending.substr(0, end);
    pending.erase(0, end);
    return chunk;
  }
  std::uint64_t bytes_read() const override { return 0; }
  std::optional<std::uint64_t> total_bytes() const override { return {}; }
};

}  // namespace

std::vector<std::string> format_names() {
  return {"graph6", "sparse6"};
}

std::unique_ptr<Source> open_source(const std::string& path, const InputOptions& options) {
  auto source = std::make_unique<LineSource>();
  source->name = path == "-" ? "standard input" : path;
  source->max_order = options.max_vertices;
  source->file.reset(path == "-" ? gzdopen(dup(0), "rb") : gzopen(path.c_str(), "rb"));
  if (!source->file) throw InputError(path + ": " + std::strerror(errno));
  return source;
}

}  // namespace dompat
