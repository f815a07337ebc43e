// House of Graphs' JSON: one graph, search pages, or any number of them joined. RapidJSON's
// iterative reader neither recurses nor builds a tree, so a document may be of any length.
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include <cmath>
#include <string>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/cells.hpp"
#include "formats/input/parsing/edges.hpp"
#include "graph/codec.hpp"

namespace dompat::input::json {
namespace {

/// The stream that RapidJSON reads. It bounds the strings that RapidJSON collects.
struct Stream {
  using Ch = char;

  Reader& input;
  std::uint64_t token_bytes = 0;

  char Peek() const { return static_cast<char>(std::max(input.peek(), 0)); }
  char Take() {
    if (++token_bytes > input.options().max_record_bytes)
      throw too_long("a value", input.options());
    return static_cast<char>(std::max(input.get(), 0));
  }
  static std::size_t Tell() { return 0; }
  static char* PutBegin() { return nullptr; }
  static void Put(char /*byte*/) {}
  static std::size_t PutEnd(char* /*begin*/) { return 0; }
};

/// RapidJSON's own allocator does not look for failure.
struct Allocator : rapidjson::CrtAllocator {
  void* Realloc(void* block, std::size_t old_size, std::size_t size) {
    void* const moved = CrtAllocator::Realloc(block, old_size, size);
    if (moved == nullptr && size > 0) throw std::bad_alloc();
    return moved;
  }
};

/// What an open object or array is to us.
enum class Role { document, graph, entity, embedded, graphs, lists, neighbours, page, other };

class Handler : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Handler> {
 public:
  Handler(Stream& stream, GraphSink& sink)
      : stream_(stream), options_(stream.input.options()), sink_(sink), edges_(options_) {}

  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    stream_.token_bytes = 0;
    key_.assign(text, std::min<std::size_t>(size, 100));
    return true;
  }

  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    if (describes_graph() && names_record(key_)) {
      if (has_record_) spoil("the object has two graph6 or sparse6 strings");
      has_record_ = true;
      record_ = bare_record({text, size});
    } else {
      read_id({text, size});
    }
    return Default();
  }

  /// pandas and R write whole numbers as 7.0.
  bool Double(double number) {
    const bool is_whole = number >= 0 && number < 0x1p53 && number == std::floor(number);
    return is_whole ? Uint64(static_cast<std::uint64_t>(number)) : Default();
  }

  bool Uint(unsigned number) { return Uint64(number); }
  bool Uint64(std::uint64_t number) {
    if (is_in(Role::neighbours) && number < options_.max_vertices) {
      stream_.token_bytes = 0;
      edges_.add(*order_ - 1, static_cast<Vertex>(number));
      return true;
    }
    if (is_in(Role::page) && key_ == "totalElements") announced_ = number;
    read_id(std::to_string(number));
    return Default();
  }

  bool Default() {
    stream_.token_bytes = 0;
    if (roles_.empty()) throw InputError("expected a JSON object or array");
    if (is_in(Role::lists) || is_in(Role::neighbours)) {
      spoil("adjacencyList must hold lists of vertex numbers from 0");
    } else if (is_in(Role::graphs)) {
      sink_.add_bad("expected an object with canonicalForm or adjacencyList");
    }
    return true;
  }

  bool StartObject() { return enter(object_role()); }
  bool StartArray() { return enter(array_role()); }
  bool EndArray(rapidjson::SizeType /*size*/) { return leave(); }
  bool EndObject(rapidjson::SizeType size) {
    const bool has_graph = has_record_ || order_;
    if (is_in(Role::graph) ||
        (is_in(Role::document) && (has_graph || (!is_search_ && size > links_)))) {
      end_graph();
    }
    return leave();
  }

  void warn_of_missing_pages() {
    if (graphs_ >= announced_) return;
    sink_.warn("the search found " + std::to_string(announced_) + " graphs, but these pages hold " +
               std::to_string(graphs_));
  }

 private:
  bool is_in(Role role) const { return !roles_.empty() && roles_.back() == role; }
  bool describes_graph() const {
    return is_in(Role::document) || is_in(Role::graph) || is_in(Role::entity);
  }

  Role object_role() {
    if (std::all_of(roles_.begin(), roles_.end(), [](Role role) { return role == Role::graphs; })) {
      is_search_ = false;
      links_ = 0;
      start_graph();
      return Role::document;
    }
    if (is_in(Role::graphs) || is_in(Role::embedded)) {
      if (has_record_ || order_) end_graph();
      start_graph();
      return Role::graph;
    }
    if (describes_graph() && is_one_of(key_, {"entity"})) return Role::entity;
    if (is_in(Role::document) && key_ == "_links") ++links_;
    if (is_in(Role::document) && is_one_of(key_, {"_embedded", "page"})) {
      is_search_ = true;
      return lower(key_.front()) == 'p' ? Role::page : Role::embedded;
    }

    Default();
    return Role::other;
  }

  Role array_role() {
    if (roles_.empty() || is_in(Role::embedded) || is_in(Role::graphs)) return Role::graphs;
    if (is_in(Role::document) && is_one_of(key_, {"graphs", "graphsearchmodellist"})) {
      is_search_ = true;
      return Role::graphs;
    }
    if (describes_graph() && is_one_of(key_, {"adjacencylist"})) {
      if (order_) spoil("the object has two adjacency lists");
      order_ = 0;
      return Role::lists;
    }
    if (is_in(Role::lists)) {
      order_ = checked_order(std::uint64_t{*order_} + 1, options_.max_vertices);
      return Role::neighbours;
    }
    Default();
    return Role::other;
  }

  bool enter(Role role) {
    stream_.token_bytes = 0;
    check_depth(roles_.size() + 1);
    roles_.push_back(role);
    return true;
  }

  bool leave() {
    stream_.token_bytes = 0;
    roles_.pop_back();
    return true;
  }

  void read_id(std::string_view value) {
    if (!describes_graph()) return;
    if (is_one_of(key_, {"graphid"}) || (label_.empty() && is_one_of(key_, {"id"}))) label_ = value;
  }

  void spoil(const char* cause) {
    if (fault_ == nullptr) fault_ = cause;
  }

  void start_graph() {
    label_.clear();
    has_record_ = false;
    order_.reset();
    edges_ = EdgeCollector(options_);
    fault_ = nullptr;
  }

  void end_graph() {
    ++graphs_;
    if (!has_record_ && !order_) spoil("the object has neither canonicalForm nor adjacencyList");
    const std::string which =
        "graph " + std::to_string(graphs_) + (label_.empty() ? "" : ", ID " + quote(label_)) + ": ";
    if (fault_ != nullptr) {
      sink_.add_bad(which + fault_);
    } else if (order_) {
      add_checked(
          sink_, GraphSink::here, [&] { return listed_graph(which); }, label_);
    } else {
      sink_.add_record(record_, label_);
    }
    start_graph();
  }

  /// The lists give the numbering that the site shows. The canonical form may have another.
  ParsedGraph listed_graph(const std::string& which) try {
    ParsedGraph graph = edges_.take_symmetric(*order_, 0);
    if (!has_record_) return graph;
    const Graph other = Graph::parse(record_);
    if (other.order() == graph.order && other.edges().size() == graph.edges.size()) return graph;
    throw InputError("canonicalForm and adjacencyList are different graphs");
  } catch (const InputError& error) {
    throw InputError(which + error.what());
  }

  Stream& stream_;
  const InputOptions& options_;
  GraphSink& sink_;
  std::vector<Role> roles_;
  std::string key_;
  bool is_search_ = false;
  unsigned links_ = 0;  ///< a search that found nothing may have no other member
  std::uint64_t graphs_ = 0;
  std::uint64_t announced_ = 0;

  // The graph being read.
  std::string label_;
  std::string record_;
  bool has_record_ = false;
  std::optional<Vertex> order_;
  EdgeCollector edges_;
  const char* fault_ = nullptr;
};

/// Some exports put a // comment above the document.
void skip_to_document(Reader& input) {
  for (skip_space(input); input.looking_at("//"); skip_space(input)) input.read_line();
}

void parse(Reader& input, GraphSink& sink) {
  constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseStopWhenDoneFlag;
  Stream stream{input};
  Handler handler(stream, sink);
  rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>, Allocator> reader;
  for (skip_to_document(input); input.peek() != end_of_input; skip_to_document(input)) {
    const rapidjson::ParseResult result = reader.Parse<flags>(stream, handler);
    if (!result.IsError()) continue;
    if (input.peek() == end_of_input) throw InputError("the JSON is truncated");
    throw InputError(std::string("invalid JSON: ") + rapidjson::GetParseError_En(result.Code()));
  }
  handler.warn_of_missing_pages();
}

/// Brackets and braces also start graph6 records, of 64 and 296 bytes. Those hold no quote.
bool detect(const Sample& sample) {
  constexpr std::size_t longer_than_graph6 = 300;
  Reader& input = sample.input;
  std::size_t start = 0;
  while (input.looking_at("//", start)) {
    LinesAhead comment(input, start);
    if (!comment.next_line()) return false;
    for (start = comment.offset(); is_space(input.at(start));) ++start;
  }
  if (input.at(start) != '{' && input.at(start) != '[') return false;
  for (std::size_t at = 1; at < longer_than_graph6; ++at) {
    const int byte = input.at(start + at);
    if (byte == '"') return true;
    if (byte == '}' || byte == ']') {
      return at == 1 && !is_sextet(static_cast<char>(input.at(start + 2)));
    }
    if (byte == '\n' && is_graph6(trim(input.held().substr(start, at)))) return false;
    if (byte != '{' && byte != '[' && !is_space(byte)) return false;
  }
  return true;
}

}  // namespace

extern const Format format{"json", Content::text, detect, parse_with<parse>};

}  // namespace dompat::input::json
