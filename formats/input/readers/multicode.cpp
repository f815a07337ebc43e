// Multicode. Each vertex lists its larger neighbours. House of Graphs writes no header.
#include "formats/input/parsing/neighbour_code.hpp"

namespace dompat::input::multicode {
namespace {

constexpr NeighbourCode code{.header = ">>multi_code", .lists_both_ways = false};

void parse(Reader& input, GraphSink& sink) {
  parse_neighbour_code(code, input, sink);
}

bool detect(const Sample& sample) {
  return sample.input.looking_at(code.header) || sample.extension == "mc";
}

}  // namespace

extern const Format format{"multicode", Content::binary, detect,
                           parse_with<parse, Content::binary>};

}  // namespace dompat::input::multicode
