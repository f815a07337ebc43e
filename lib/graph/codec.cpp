#include "graph/codec.hpp"

#include <algorithm>
#include <bit>
#include <iterator>
#include <limits>
#include <utility>

#include "dompat/error.hpp"
#include "graph/byte_lanes.hpp"

namespace dompat {
namespace {

std::string describe_byte(char byte) {
  if (byte >= ' ' && byte <= '~') return std::string("character '") + byte + "'";
  const auto value = static_cast<unsigned char>(byte);
  constexpr std::string_view digits = "0123456789abcdef";
  return std::string("byte 0x") + digits[value / 16] + digits[value % 16];
}

void require_sextets(std::string_view record, std::size_t from, const char* format) {
  if (all_sextets(record.substr(from))) return;
  while (is_sextet(record[from])) ++from;
  throw InputError(describe_byte(record[from]) + " at position " + std::to_string(from + 1) +
                   " cannot occur in " + format);
}

OrderField require_order(std::string_view sextets, Vertex max_order, const char* format) {
  const OrderField field = read_order(sextets);
  if (field.bytes == 0) {
    throw InputError(std::string("the ") + format + " record ends inside its number of vertices");
  }
  checked_order(field.order, max_order);
  return field;
}

unsigned vertex_bits(Vertex order) {
  return order == 0 ? 0 : std::bit_width(order - 1);
}

constexpr auto precedes = [](const Edge& a, const Edge& b) {
  return a.v != b.v ? a.v < b.v : a.u < b.u;
};

/// Only padding may lead past the last vertex, and it fills no byte with anything but ones.
void require_padding(std::string_view body, std::size_t from, Vertex order) {
  if (body.find_first_not_of('~', from) == std::string_view::npos) return;
  throw InputError("the sparse6 record goes on past the last of its " + std::to_string(order) +
                   " vertices");
}

/// Reads the edge list of sparse6 and returns the number of loops and repeats dropped.
std::size_t read_sparse6_edges(std::string_view body, Vertex order, std::vector<Edge>& edges) {
  const unsigned width = vertex_bits(order);
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  std::uint64_t bits = 0;
  unsigned held = 0;
  std::uint64_t v = 0;
  std::size_t dropped = 0;
  bool simple = true;
  edges.clear();
  for (std::size_t at = 0; at < body.size(); ++at) {
    bits = bits << 6U | static_cast<unsigned>(body[at] - '?');
    for (held += 6; held > width;) {
      held -= width + 1;
      v += bits >> (held + width) & 1U;
      const std::uint64_t u = bits >> held & mask;
      if (std::max(u, v) >= order) {
        require_padding(body, at + 1 - (held + width) / 6, order);
        return dropped + (simple ? 0 : simplify(edges));
      }
      if (u > v) {
        v = u;
      } else if (u == v) {
        ++dropped;
      } else {
        const Edge edge{static_cast<Vertex>(u), static_cast<Vertex>(v)};
        simple = simple && (edges.empty() || precedes(edges.back(), edge));
        edges.push_back(edge);
        if (!simple && edges.size() > 2 * pair_count(order)) dropped += simplify(edges);
      }
    }
  }
  return dropped + (simple ? 0 : simplify(edges));
}

/// Writes bits six at a time, the highest first.
class SextetWriter {
 public:
  explicit SextetWriter(std::string& text) : text_(text) {}

  void put(std::uint64_t value, unsigned width) {
    bits_ = bits_ << width | value;
    for (held_ += width; held_ >= 6; held_ -= 6) {
      text_ += static_cast<char>('?' + (bits_ >> (held_ - 6) & 63U));
    }
  }

  void put_order(Vertex order) {
    if (order <= 62) {
      put(order, 6);
    } else if (order <= 258047) {
      put(63, 6);
      put(order, 18);
    } else {
      put(4095, 12);
      put(order, 36);
    }
  }

  unsigned missing_bits() const { return (6 - held_) % 6; }

 private:
  std::string& text_;
  std::uint64_t bits_ = 0;
  unsigned held_ = 0;
};

}  // namespace

bool all_sextets(std::string_view bytes) {
  constexpr std::size_t lanes = sizeof(ByteLanes);
  if (bytes.size() < lanes) return std::all_of(bytes.begin(), bytes.end(), is_sextet);
  ByteLanes seen = load_lanes(&bytes[bytes.size() - lanes]) - '?';
  for (std::size_t at = 0; at + lanes < bytes.size(); at += lanes)
    seen |= load_lanes(&bytes[at]) - '?';
  return (either_half(seen) & 0xc0c0c0c0c0c0c0c0U) == 0;
}

OrderField read_order(std::string_view sextets) {
  std::size_t marks = 0;
  while (marks < 2 && marks < sextets.size() && sextets[marks] == '~') ++marks;
  OrderField field{0, marks == 0 ? 1 : 4 * marks};
  if (sextets.size() < field.bytes) return {};
  for (std::size_t at = marks; at < field.bytes; ++at) {
    if (!is_sextet(sextets[at])) return {};
    field.order = field.order << 6U | static_cast<unsigned>(sextets[at] - '?');
  }
  return field;
}

Vertex checked_order(std::uint64_t order, Vertex max_order) {
  if (order <= max_order) return static_cast<Vertex>(order);
  throw InputError("a graph on " + std::to_string(order) + " vertices is above the limit of " +
                   std::to_string(max_order) + " (--max-vertices)");
}

bool is_graph6(std::string_view text) {
  const OrderField field = read_order(text);
  return field.bytes != 0 && field.order <= std::numeric_limits<Vertex>::max() &&
         text.size() == field.bytes + triangle_bytes(field.order) && all_sextets(text);
}

GraphView view_graph6(std::string_view record, Vertex max_order) {
  if (record.starts_with('&')) {
    throw InputError("digraph6 holds a directed graph, and only undirected graphs can be read");
  }
  require_sextets(record, 0, "graph6");
  const OrderField field = require_order(record, max_order, "graph6");
  const std::uint64_t expected = field.bytes + triangle_bytes(field.order);
  if (record.size() != expected) {
    throw InputError("graph6 for " + std::to_string(field.order) + " vertices has length " +
                     std::to_string(expected) + ", but this record has length " +
                     std::to_string(record.size()));
  }
  return GraphView::packed(static_cast<Vertex>(field.order), record.data() + field.bytes);
}

Sparse6Summary decode_sparse6(std::string_view record, Vertex max_order, std::vector<Edge>& edges) {
  require_sextets(record, 1, "sparse6");
  const OrderField field = require_order(record.substr(1), max_order, "sparse6");
  const auto order = static_cast<Vertex>(field.order);
  return {order, read_sparse6_edges(record.substr(1 + field.bytes), order, edges)};
}

std::size_t append_toggles(std::string_view record, Vertex order, std::vector<Edge>& toggles) {
  require_sextets(record, 1, "sparse6");
  thread_local std::vector<Edge> listed;
  const std::size_t dropped = read_sparse6_edges(record.substr(1), order, listed);
  toggles.insert(toggles.end(), listed.begin(), listed.end());
  return dropped;
}

void apply_toggles(std::span<const Edge> edges, std::vector<Edge>& toggles) {
  std::sort(toggles.begin(), toggles.end(), precedes);
  thread_local std::vector<Edge> odd;
  odd.clear();
  for (const Edge& edge : toggles) {
    if (!odd.empty() && odd.back() == edge) {
      odd.pop_back();
    } else {
      odd.push_back(edge);
    }
  }
  toggles.clear();
  std::set_symmetric_difference(edges.begin(), edges.end(), odd.begin(), odd.end(),
                                std::back_inserter(toggles), precedes);
}

void append_graph6(const GraphView& graph, std::string& text) {
  SextetWriter(text).put_order(graph.order());
  const std::size_t start = text.size();
  text.append(triangle_bytes(graph.order()), '?');
  graph.for_each_edge([&](Vertex u, Vertex v) {
    const std::uint64_t pair = pair_count(v) + u;
    char& byte = text[start + pair / 6];
    byte = static_cast<char>(byte + (32 >> pair % 6));
  });
}

void append_sparse6(const GraphView& graph, std::string& text) {
  const auto listed = graph.listed_edges();
  if (!std::is_sorted(listed.begin(), listed.end(), precedes)) {
    append_sparse6(GraphView(graph.to_graph()), text);
    return;
  }
  text += ':';
  SextetWriter writer(text);
  writer.put_order(graph.order());
  const unsigned width = vertex_bits(graph.order());
  const std::uint64_t step = std::uint64_t{1} << width;
  Vertex current = 0;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (v > current + 1) writer.put(step | v, width + 1);
    writer.put(v == current + 1 ? step | u : u, width + 1);
    current = v;
  });
  // Ones alone would here step to the last vertex and then name it, which is a loop.
  if (writer.missing_bits() > width && graph.order() == step && current + 2 == graph.order()) {
    writer.put(0, 1);
  }
  writer.put((1U << writer.missing_bits()) - 1, writer.missing_bits());
}

Graph Graph::parse(std::string_view record) {
  constexpr Vertex max_order = std::numeric_limits<std::int32_t>::max();
  if (record.starts_with(">>graph6<<") || record.starts_with(">>sparse6<<")) {
    record.remove_prefix(record.find("<<") + 2);
  }
  record = record.substr(0, record.find_last_not_of(" \t\r\n") + 1);
  if (record.starts_with(';')) throw InputError("incremental sparse6 needs the graph before it");
  if (!record.starts_with(':')) return view_graph6(record, max_order).to_graph();
  std::vector<Edge> edges;
  const Vertex order = decode_sparse6(record, max_order, edges).order;
  return {order, std::move(edges)};
}

}  // namespace dompat
