#include "formats/input/parsing/neighbour_code.hpp"

#include <string>

#include "formats/input/parsing/edges.hpp"
#include "graph/codec.hpp"

namespace dompat::input {
namespace {

enum class Entries { one_byte, little_endian, big_endian };

/// One way to read the coming record. Making it consumes nothing.
struct Reading {
  std::size_t bytes = 0;  ///< as far as it got
  bool is_whole = false;
  bool is_cut = false;
  std::string fault;
  ParsedGraph graph;
};

/// In planar code, an order of 0 in two bytes announces entries of four.
unsigned entry_bytes(const NeighbourCode& code, Reader& input, Entries entries) {
  if (entries == Entries::one_byte) return 1;
  const bool is_widest = code.lists_both_ways && input.at(1) == 0 && input.at(2) == 0 &&
                         input.at(3) != end_of_input && !input.looking_at(code.header, 3);
  return is_widest ? 4 : 2;
}

Reading try_reading(const NeighbourCode& code, Reader& input, Entries entries) {
  Reading reading;
  const unsigned width = entry_bytes(code, input, entries);
  reading.bytes = width - 1;
  const auto next = [&] {
    reading.is_cut = !input.has(reading.bytes + width);
    if (reading.is_cut) throw InputError("the record is truncated");
    Vertex entry = 0;
    for (unsigned place = 0; place < width; ++place) {
      const unsigned shift = entries == Entries::big_endian ? width - 1 - place : place;
      entry |= static_cast<Vertex>(input.at(reading.bytes++)) << 8 * shift;
    }
    return entry;
  };
  try {
    const Vertex order = checked_order(next(), input.options().max_vertices);
    EdgeCollector edges(input.options());
    for (Vertex vertex = 1; vertex < order + (code.lists_both_ways ? 1 : 0); ++vertex) {
      for (Vertex neighbour = next(); neighbour != 0; neighbour = next()) {
        if (neighbour > order || (!code.lists_both_ways && neighbour < vertex)) {
          throw InputError("vertex " + std::to_string(vertex) + " of " + std::to_string(order) +
                           " cannot list the neighbour " + std::to_string(neighbour));
        }
        edges.add(vertex - 1, neighbour - 1);
      }
    }
    reading.is_whole = true;
    reading.graph = code.lists_both_ways ? edges.take_symmetric(order, 1) : edges.take(order, 1);
  } catch (const InputError& error) {
    reading.fault = error.what();
  }
  return reading;
}

/// Under the plain header, programs disagree on the byte order.
Reading try_both_orders(const NeighbourCode& code, Reader& input) {
  Reading big = try_reading(code, input, Entries::big_endian);
  Reading little = try_reading(code, input, Entries::little_endian);
  if (big.fault.empty() && little.fault.empty() &&
      (big.graph.order != little.graph.order || big.graph.edges != little.graph.edges)) {
    throw InputError(
        "the record is a graph in either byte order; write ' le<<' or ' be<<' in the "
        "header");
  }
  if (big.fault.empty() != little.fault.empty()) return big.fault.empty() ? big : little;
  return big.bytes > little.bytes ? big : little;
}

/// Where 0 may be the graph without vertices, two-byte entries are believed only if there is a need
/// for them and they make sense for a good stretch.
bool is_plausibly_wide(const Reading& reading) {
  constexpr std::size_t good_stretch = 64;
  return reading.fault.empty() ? !reading.graph.edges.empty() || reading.graph.order > 255
                               : reading.bytes > good_stretch;
}

/// Returns the kind of wide entries that a header names, or none if it is plain.
std::optional<Entries> skip_header(const NeighbourCode& code, Reader& input) {
  input.skip(code.header.size());
  std::optional<Entries> wide;
  if (input.looking_at(" le")) wide = Entries::little_endian;
  if (input.looking_at(" be")) wide = Entries::big_endian;
  if (wide) input.skip(3);
  if (!input.looking_at("<<")) {
    input.throw_if_stopped();
    throw InputError("the header is truncated or of an unknown kind");
  }
  input.skip(2);
  return wide;
}

}  // namespace

void parse_neighbour_code(const NeighbourCode& code, Reader& input, GraphSink& sink) {
  std::optional<Entries> wide;
  while (input.peek() != end_of_input) {
    if (input.looking_at(code.header)) {
      wide = skip_header(code, input);
      continue;
    }
    const std::optional<Entries> entries = input.peek() == 0 ? wide : Entries::one_byte;
    Reading reading = entries ? try_reading(code, input, *entries) : try_both_orders(code, input);
    if (reading.is_cut) input.throw_if_stopped();
    if (input.peek() == 0 && !code.lists_both_ways && !is_plausibly_wide(reading)) {
      reading = try_reading(code, input, Entries::one_byte);
    }
    if (!reading.is_whole) throw InputError(reading.fault);
    input.skip(reading.bytes);
    if (reading.fault.empty()) {
      sink.add_graph(std::move(reading.graph));
    } else {
      sink.add_bad(reading.fault);
    }
  }
}

}  // namespace dompat::input
