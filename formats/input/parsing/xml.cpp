#include "formats/input/parsing/xml.hpp"

#include <expat.h>
#include <malloc.h>

#include <cstdlib>
#include <exception>
#include <string>

#include "formats/input/bytes/encoding.hpp"

namespace dompat::input {
namespace {

/// Expat keeps a whole tag or comment, and every distinct name, in memory. Its allocation hooks
/// take no argument, but each parser has a thread to itself.
thread_local std::uint64_t memory_left = 0;

void* reallocate(void* block, std::size_t size) {
  const std::size_t before = malloc_usable_size(block);
  if (size > memory_left + before) return nullptr;
  void* const moved = std::realloc(block, std::max<std::size_t>(size, 1));
  if (moved == nullptr) return nullptr;
  memory_left += before;
  memory_left -= std::min<std::uint64_t>(malloc_usable_size(moved), memory_left);
  return moved;
}

void release(void* block) {
  memory_left += malloc_usable_size(block);
  std::free(block);
}

constexpr XML_Memory_Handling_Suite limited_memory{
    [](std::size_t size) { return reallocate(nullptr, size); }, reallocate, release};

// Expat 2.9 deprecates the functions that give positions, in favour of ones with 64 bits.
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
using ContextOffset = std::int64_t;
using ContextSize = std::uint64_t;
constexpr auto current_line = XML_GetCurrentLineNumber64;
constexpr auto current_byte_count = XML_GetCurrentByteCount64;
constexpr auto input_context = XML_GetInputContext64;
#else
using ContextOffset = int;
using ContextSize = int;
constexpr auto current_line = XML_GetCurrentLineNumber;
constexpr auto current_byte_count = XML_GetCurrentByteCount;
constexpr auto input_context = XML_GetInputContext;
#endif

class Document {
 public:
  Document(XmlFormat& format, Reader& input, GraphSink& sink)
      : format_(format), input_(input), sink_(sink) {
    std::transform(root_.begin(), root_.end(), root_.begin(), lower);
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](Document& document) { document.start(name, attributes); });
        },
        [](void* self, const char* /*name*/) {
          guarded(self, [](Document& document) { document.end(); });
        });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto... /*declaration*/) {
      guarded(self, [](Document&) { throw InputError("XML entity declarations are not read"); });
    });
  }

  /// Stops at the end of the root element, as another document may follow.
  void read(bool is_first) {
    // Ending a piece there keeps what must be handed back small.
    const std::string root_end = "</" + root_ + ">";
    for (;;) {
      const bool is_last = input_.peek() == end_of_input;
      const std::size_t end = std::min(input_.held().find(root_end), block_bytes);
      const std::string_view piece = input_.held().substr(0, end + root_end.size());
      input_.skip(piece.size());
      const auto status =
          XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), is_last ? 1 : 0);
      input_.set_line(line());
      if (fault_) std::rethrow_exception(fault_);
      if (has_root_ && depth_ == 0) break;
      if (status == XML_STATUS_OK) continue;
      const XML_Error error = XML_GetErrorCode(parser_.get());
      if (error == XML_ERROR_NO_ELEMENTS && !has_root_ && !is_first) return;
      if (error == XML_ERROR_NO_MEMORY) {
        throw InputError(
            "an XML tag or comment needs more memory than the limit (a sixteenth of "
            "--max-record-bytes)");
      }
      throw InputError(is_last ? "the XML is truncated"
                               : std::string("invalid XML: ") + XML_ErrorString(error));
    }
    if (!has_graph_) sink_.add_bad("the " + title_ + " document has no <graph> element");
  }

 private:
  /// An exception must not pass through Expat's frames.
  template <class Handle>
  static void guarded(void* self, Handle handle) {
    auto& document = *static_cast<Document*>(self);
    if (document.fault_) return;
    try {
      handle(document);
    } catch (...) {
      document.fault_ = std::current_exception();
      XML_StopParser(document.parser_.get(), XML_FALSE);
    }
  }

  std::uint64_t line() const { return first_line_ + current_line(parser_.get()) - 1; }

  void start(std::string_view name, const char** attributes) {
    check_depth(++depth_);
    const XmlElement element{name.substr(name.find(':') + 1), depth_, attributes};
    if (depth_ == 1 && !element.is(root_)) {
      throw InputError("the XML document is " + quote(element.name) + ", not " + title_);
    }
    has_root_ = true;
    if (format_.declares_vertex_weight(element)) sink_.drop_vertex_weights(line());
    if (depth_ == 2 && element.is("graph")) {
      graph_.emplace(input_.options());
      has_graph_ = true;
      bad_line_ = line();
    } else if (depth_ == 2 && is_one_of(element.name, {"node", "edge", "nodes", "edges"})) {
      throw InputError(quote(element.name) + " stands outside any <graph> element");
    }
    within_graph([&](GraphBuilder& graph) { format_.start(element, graph); });
  }

  /// A fault spoils this graph only.
  template <class Step>
  void within_graph(Step step) {
    if (!graph_ || !bad_.empty()) return;
    try {
      step(*graph_);
    } catch (const InputError& error) {
      bad_ = error.what();
      bad_line_ = line();
    }
  }

  void hand_back_the_rest() {
    ContextOffset offset = 0;
    ContextSize size = 0;
    const char* const held = input_context(parser_.get(), &offset, &size);
    if (held == nullptr) throw InputError("this build of Expat cannot tell where the XML ends");
    const char* const rest = held + offset + current_byte_count(parser_.get());
    if (rest < held + size) input_.unread({rest, held + size});
    XML_StopParser(parser_.get(), XML_FALSE);
  }

  void end() {
    within_graph([&](const GraphBuilder& /*graph*/) { format_.end(depth_); });
    if (--depth_ == 0) return hand_back_the_rest();
    if (depth_ != 1 || !graph_) return;
    add_checked(sink_, bad_line_, [&] {
      if (!bad_.empty()) throw InputError(std::exchange(bad_, {}));
      return graph_->take_declared();
    });
    graph_.reset();
  }

  XmlFormat& format_;
  const std::string title_{format_.name()};
  std::string root_ = title_;
  Reader& input_;
  GraphSink& sink_;
  const std::uint64_t first_line_ = input_.next_line();
  // The text is UTF-8 by now, whatever encoding the document claims.
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{
      XML_ParserCreate_MM("UTF-8", &limited_memory, nullptr), XML_ParserFree};
  std::exception_ptr fault_;
  std::size_t depth_ = 0;
  bool has_root_ = false;
  bool has_graph_ = false;
  std::optional<GraphBuilder> graph_;
  std::string bad_;
  std::uint64_t bad_line_ = 0;
};

}  // namespace

std::optional<std::string_view> XmlElement::attribute(std::string_view wanted) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (is_one_of(*pair, {wanted})) return pair[1];
  }
  return std::nullopt;
}

void XmlElement::add_as_node(GraphBuilder& graph) const {
  const auto id = attribute("id");
  if (!id) throw InputError("the node has no id");
  graph.declare(*id);
}

void XmlElement::add_as_edge(GraphBuilder& graph) const {
  const auto source = attribute("source");
  const auto target = attribute("target");
  if (!source || !target) throw InputError("the edge lacks its source or its target");
  graph.add_edge(*source, *target);
}

void parse_xml(XmlFormat& format, Reader& input, GraphSink& sink) {
  input = as_utf8(std::move(input));
  memory_left = input.options().max_record_bytes / 16 + 8 * block_bytes;
  for (bool is_first = true;; is_first = false) {
    skip_space(input);
    if (input.peek() == end_of_input) return;
    Document(format, input, sink).read(is_first);
  }
}

std::optional<std::string> xml_root(Reader& input) {
  const auto starts = {"<?xml", "<!", "<graphml", "<gexf"};
  const auto is_start = [&](const char* start) { return input.looking_at_text(start); };
  if (std::none_of(starts.begin(), starts.end(), is_start)) return std::nullopt;
  const auto byte = [&](std::size_t at) { return static_cast<char>(input.at(at)); };
  std::size_t at = 0;
  for (bool in_comment = false; at < block_bytes && input.has(at + 2); ++at) {
    in_comment = in_comment ? !input.looking_at("-->", at) : input.looking_at("<!--", at);
    if (!in_comment && byte(at) == '<' && is_letter(byte(at + 1))) break;
  }
  std::string name;
  while (++at < block_bytes && (is_letter(byte(at)) || byte(at) == ':')) name += byte(at);
  return name.substr(name.find(':') + 1);
}

}  // namespace dompat::input
