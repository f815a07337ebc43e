// Any bytes, through detection, decompression and every reader. The last byte chooses the format,
// if any, and the size of the pieces in which the others arrive.
#include <array>
#include <cstdint>
#include <cstdlib>

#include "formats/input/bytes/encoding.hpp"
#include "formats/input/layers.hpp"
#include "tests/formats/pieces.hpp"

namespace {

/// Whatever decodes is a simple graph within the limit, with a label and names in UTF-8.
void check(const dompat::Record& record, const dompat::InputOptions& options) {
  const dompat::GraphView& view = record.graph;
  view.for_each_edge([&](dompat::Vertex u, dompat::Vertex v) {
    if (u >= v || v >= view.order()) std::abort();
  });
  if (view.order() > options.max_vertices || !dompat::input::is_utf8(record.label) ||
      view.to_graph().edges().size() != view.edge_count()) {
    std::abort();
  }
  const dompat::NameList* const names = record.names.listed;
  if (names != nullptr && (names->size() != view.order() || !dompat::input::is_utf8(names->text))) {
    std::abort();
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<std::string> formats = dompat::format_names();
  constexpr std::size_t max_records = 5000;  // a few compressed bytes can hold millions
  if (size == 0) return 0;
  const unsigned choice = data[size - 1];
  dompat::input::Context context;
  context.options.max_vertices = 1000;
  context.options.max_record_bytes = 1U << 16U;
  if (choice / 4 < formats.size()) context.options.format = formats[choice / 4];
  const std::size_t piece = std::array<std::size_t, 4>{size, 1, 4, 9}[choice % 4];
  const std::string_view bytes(reinterpret_cast<const char*>(data), size - 1);
  try {
    const auto chunks =
        dompat::input::open_layers(dompat::testing::in_pieces(bytes, piece, context), "-", "-");
    dompat::Record record;
    for (std::size_t records = 0; records < max_records;) {
      const auto chunk = chunks->next();
      if (!chunk) break;
      chunk->scan();
      chunk->link();
      chunk->warnings();
      for (std::size_t index = 0; index < chunk->size() && records++ < max_records; ++index) {
        try {
          chunk->fingerprint(index);
          chunk->decode(index, record);
          check(record, context.options);
        } catch (const dompat::InputError&) {
          continue;
        }
      }
    }
  } catch (const dompat::InputError&) {
    return 0;
  }
  return 0;
}
