// GraphML, through Expat. Boost.Graph's reader builds the whole document as a tree, recursively.
#include <expat.h>
#include <malloc.h>

#include <cstdlib>
#include <exception>
#include <string>

#include "formats/input/parsing/edges.hpp"
#include "formats/input/parsing/vertex_names.hpp"

namespace dompat::input::graphml {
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

std::optional<std::string_view> attribute(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (is_one_of(*attributes, {name})) return attributes[1];
  }
  return std::nullopt;
}

/// One <graph> element.
class GraphElement {
 public:
  GraphElement(const InputOptions& options, const char** attributes)
      : names_(options),
        edges_(options),
        directed_by_default_(attribute(attributes, "edgedefault") == "directed") {}

  /// Returns what is wrong with the element, if anything.
  std::string read_child(std::string_view name, const char** attributes) {
    if (is_one_of(name, {"node"})) return read_node(attribute(attributes, "id"));
    if (is_one_of(name, {"hyperedge", "locator"})) return quote(name) + " cannot be read";
    if (!is_one_of(name, {"edge"})) return {};
    const auto source = attribute(attributes, "source");
    const auto target = attribute(attributes, "target");
    if (!source || !target) return "the edge lacks its source or its target";
    const auto directed = attribute(attributes, "directed");
    if (directed ? directed == "true" || directed == "1" : directed_by_default_) {
      return "the edge is directed, and only undirected graphs can be read";
    }
    const Vertex u = names_.index_of(*source);
    edges_.add(u, names_.index_of(*target));
    return {};
  }

  ParsedGraph finish() {
    is_declared_.resize(names_.size());
    for (Vertex index = 0; index < names_.size(); ++index) {
      if (is_declared_[index]) continue;
      throw InputError("an edge ends at " + quote(names_.name(index)) + ", which is not a node");
    }
    edges_.renumber(names_.numbering(std::move(declared_)));
    return edges_.take(names_.size());
  }

 private:
  std::string read_node(std::optional<std::string_view> id) {
    if (!id) return "the node has no id";
    const Vertex index = names_.index_of(*id);
    is_declared_.resize(names_.size());
    if (is_declared_[index]) return "two nodes have the id " + quote(*id);
    is_declared_[index] = true;
    declared_.push_back(index);
    return {};
  }

  VertexNames names_;
  EdgeCollector edges_;
  bool directed_by_default_;
  std::vector<bool> is_declared_;
  std::vector<Vertex> declared_;
};

class Document {
 public:
  Document(Reader& input, GraphSink& sink) : input_(input), sink_(sink) {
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
    constexpr std::string_view root_end = "</graphml>";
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
    if (!has_graph_) sink_.add_bad("the GraphML document has no <graph> element");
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

  std::uint64_t line() const { return first_line_ + XML_GetCurrentLineNumber(parser_.get()) - 1; }

  void start(std::string_view name, const char** attributes) {
    name.remove_prefix(name.find(':') + 1);
    check_depth(++depth_);
    if (depth_ == 1 && !is_one_of(name, {"graphml"})) {
      throw InputError("the XML document is " + quote(name) + ", not GraphML");
    }
    has_root_ = true;
    const bool is_graph = is_one_of(name, {"graph"});
    if (depth_ == 2 && is_graph) {
      graph_.emplace(input_.options(), attributes);
      has_graph_ = true;
      bad_line_ = line();
    } else if (graph_ && bad_.empty()) {
      if (depth_ == 3) bad_ = graph_->read_child(name, attributes);
      if (depth_ <= 4 && is_graph) bad_ = "nested graphs cannot be read";
      if (!bad_.empty()) bad_line_ = line();
    } else if (!graph_ && depth_ == 2 && is_one_of(name, {"node", "edge"})) {
      throw InputError(quote(name) + " stands outside any <graph> element");
    }
  }

  void hand_back_the_rest() {
    int offset = 0;
    int size = 0;
    const char* const held = XML_GetInputContext(parser_.get(), &offset, &size);
    if (held == nullptr) throw InputError("this build of Expat cannot tell where the XML ends");
    offset += XML_GetCurrentByteCount(parser_.get());
    if (offset < size) input_.unread({held + offset, held + size});
    XML_StopParser(parser_.get(), XML_FALSE);
  }

  void end() {
    if (--depth_ == 0) return hand_back_the_rest();
    if (depth_ != 1 || !graph_) return;
    add_checked(sink_, bad_line_, [&] {
      if (!bad_.empty()) throw InputError(std::exchange(bad_, {}));
      return graph_->finish();
    });
    graph_.reset();
  }

  Reader& input_;
  GraphSink& sink_;
  const std::uint64_t first_line_ = input_.next_line();
  // Node ids are only compared, so any bytes will do, whatever encoding the document claims.
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{
      XML_ParserCreate_MM("ISO-8859-1", &limited_memory, nullptr), XML_ParserFree};
  std::exception_ptr fault_;
  std::size_t depth_ = 0;
  bool has_root_ = false;
  bool has_graph_ = false;
  std::optional<GraphElement> graph_;
  std::string bad_;
  std::uint64_t bad_line_ = 0;
};

void parse(Reader& input, GraphSink& sink) {
  memory_left = input.options().max_record_bytes / 16 + 8 * block_bytes;
  for (bool is_first = true;; is_first = false) {
    skip_space(input);
    if (input.peek() == end_of_input) return;
    Document(input, sink).read(is_first);
  }
}

bool detect(const Sample& sample) {
  Reader& input = sample.input;
  return input.looking_at_text("<?xml") || input.looking_at("<!") ||
         input.looking_at_text("<graphml");
}

}  // namespace

extern const Format format{"graphml", Content::text, detect, parse_with<parse>};

}  // namespace dompat::input::graphml
