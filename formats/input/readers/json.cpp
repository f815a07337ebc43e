// House of Graphs' graphs and search pages, and node-link data, any number joined. RapidJSON's
// iterative reader neither recurses nor builds a tree, so a document may be of any length.
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include <string>

#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/cells.hpp"
#include "formats/input/parsing/json_stream.hpp"
#include "formats/input/parsing/node_link.hpp"
#include "graph/codec.hpp"

namespace dompat::input::json {
namespace {

/// RapidJSON's own allocator does not look for failure.
struct Allocator : rapidjson::CrtAllocator {
  void* Realloc(void* block, std::size_t old_size, std::size_t size) {
    void* const moved = CrtAllocator::Realloc(block, old_size, size);
    if (moved == nullptr && size > 0) throw std::bad_alloc();
    return moved;
  }
};

std::string plain_number(std::string_view text) {
  const std::size_t sign = text.starts_with('-') ? 1 : 0;
  const auto whole = to_number(text.substr(sign)) ? std::nullopt : to_whole(text.substr(sign));
  return whole ? std::string(text.substr(0, sign)) + std::to_string(*whole) : std::string(text);
}

/// What an open object or array is to us.
enum class Role {
  document,
  graph,
  entity,
  embedded,
  graphs,
  lists,
  neighbours,
  page,
  node_link,
  other
};

class Handler : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Handler> {
 public:
  Handler(JsonStream& stream, GraphSink& sink)
      : stream_(stream), options_(stream.options()), sink_(sink), edges_(options_) {}

  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    stream_.start_token();
    key_.assign(text, std::min<std::size_t>(size, 100));
    return true;
  }

  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    if (is_in(Role::node_link)) {
      node_link_->add_value(key_, {text, size}, true);
    } else if (is_in(Role::graphs) && is_record(bare_record({text, size}))) {
      stream_.start_token();
      ++graphs_;
      sink_.add_record(bare_record({text, size}), {});
      return true;
    } else if (describes_graph() && names_record(key_)) {
      if (has_record_) spoil("the object has two graph6 or sparse6 strings");
      has_record_ = true;
      record_ = bare_record({text, size});
    } else {
      read_id({text, size});
    }
    return Default();
  }

  bool Bool(bool value) {
    if (is_in(Role::node_link)) node_link_->add_value(key_, value ? "true" : "false", false);
    if (describes_graph() && key_ == "directed") is_directed_ = value;
    return Default();
  }

  /// Stands for every number. pandas and R write whole ones as 7.0.
  bool Uint(unsigned /*zero*/) {
    const std::string& text = stream_.number();
    if (is_in(Role::neighbours)) {
      const std::uint64_t vertex = to_whole(text).value_or(UINT64_MAX);
      if (vertex >= options_.max_vertices) return Default();
      stream_.start_token();
      edges_.add(*order_ - 1, static_cast<Vertex>(vertex));
      return true;
    }
    if (is_in(Role::page) && key_ == "totalElements") announced_ = to_whole(text).value_or(0);
    if (describes_graph() && key_ == "directed") is_directed_ = text != "0";
    if (is_in(Role::node_link)) node_link_->add_value(key_, plain_number(text), false);
    if (is_digit(text.back()) && is_one_of(key_, {"graphid", "id"})) read_id(plain_number(text));
    return Default();
  }

  bool Default() {
    stream_.start_token();
    if (roles_.empty()) throw InputError("expected a JSON object or array");
    if (is_in(Role::lists) || is_in(Role::neighbours)) {
      spoil("adjacencyList must hold lists of vertex numbers from 0");
    } else if (is_in(Role::graphs)) {
      sink_.add_bad("expected an object with canonicalForm or adjacencyList");
    }
    return true;
  }

  bool StartObject() {
    return is_in(Role::node_link) ? enter_node_link(true) : enter(object_role());
  }
  bool StartArray() {
    return is_in(Role::node_link) ? enter_node_link(false) : enter(array_role());
  }
  bool EndArray(rapidjson::SizeType /*size*/) { return leave(); }
  bool EndObject(rapidjson::SizeType size) {
    const bool has_graph = has_record_ || order_ || (node_link_ && !is_search_);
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
    if (describes_graph() && NodeLink::wants(key_)) {
      if (!node_link_) node_link_ = std::make_unique<NodeLink>(options_);
      node_link_->start_array(key_);
      return Role::node_link;
    }
    if (is_in(Role::lists)) {
      order_ = checked_order(std::uint64_t{*order_} + 1, options_.max_vertices);
      return Role::neighbours;
    }
    Default();
    return Role::other;
  }

  bool enter(Role role) {
    stream_.start_token();
    check_depth(roles_.size() + 1);
    roles_.push_back(role);
    return true;
  }

  bool enter_node_link(bool is_object) {
    node_link_->enter(is_object, key_);
    return enter(Role::node_link);
  }

  bool leave() {
    if (is_in(Role::node_link)) node_link_->leave();
    stream_.start_token();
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
    node_link_.reset();
    is_directed_ = false;
    edges_ = EdgeCollector(options_);
    fault_ = nullptr;
  }

  void end_graph() {
    ++graphs_;
    if (!has_record_ && !order_ && !node_link_) {
      spoil("the object has neither canonicalForm, nor adjacencyList, nor nodes and links");
    }
    const std::string which =
        "graph " + std::to_string(graphs_) + (label_.empty() ? "" : ", ID " + quote(label_)) + ": ";
    if (fault_ != nullptr) {
      sink_.add_bad(which + fault_);
    } else if (order_ || !has_record_) {
      add_checked(
          sink_, GraphSink::here, [&] { return listed_graph(which); }, label_);
    } else {
      sink_.add_record(record_, label_);
    }
    start_graph();
  }

  /// The lists give the numbering that the site shows. The canonical form may have another.
  ParsedGraph listed_graph(const std::string& which) try {
    if (!order_) {
      if (is_directed_) throw InputError(directed_by("\"directed\"", "make it false"));
      if (node_link_->has_vertex_weights()) sink_.drop_vertex_weights();
      return node_link_->take();
    }
    ParsedGraph graph = edges_.take_symmetric(*order_, 0);
    if (!has_record_) return graph;
    const Graph other = Graph::parse(record_);
    if (other.order() == graph.order && other.edges().size() == graph.edges.size()) return graph;
    throw InputError("canonicalForm and adjacencyList are different graphs");
  } catch (const InputError& error) {
    throw InputError(which + error.what());
  }

  JsonStream& stream_;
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
  std::unique_ptr<NodeLink> node_link_;
  bool is_directed_ = false;
  const char* fault_ = nullptr;
};

/// Some exports put a // comment above the document.
void skip_to_document(Reader& input) {
  for (skip_space(input); input.looking_at("//"); skip_space(input)) input.read_line();
}

void parse(Reader& input, GraphSink& sink) {
  constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseStopWhenDoneFlag;
  JsonStream stream(input);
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

bool has_known_key(std::string_view text) {
  text = text.substr(0, block_bytes);
  for (std::string_view key; !(key = take_word(text)).empty();) {
    if (names_record(key) || NodeLink::wants(key) ||
        is_one_of(key, {"adjacencylist", "graphs", "graphsearchmodellist", "_links", "page"})) {
      return true;
    }
  }
  return false;
}

/// Whether the first string, at `quote_at`, belongs to a dictionary of neighbours or a list of
/// named edges, which the reader of Python's literals knows.
bool is_plain_data(Reader& input, std::size_t quote_at) {
  const std::string_view brackets = input.held().substr(0, quote_at);
  if (brackets.find('{') == std::string_view::npos) {
    return std::count(brackets.begin(), brackets.end(), '[') > 1;
  }
  std::size_t at = quote_at + 1;
  while (input.at(at) != '"' && input.at(at) != end_of_input) ++at;
  const bool is_number =
      to_number(input.held().substr(quote_at + 1, at - quote_at - 1)).has_value();
  for (++at; is_space(input.at(at)) || input.at(at) == ':';) ++at;
  if (input.at(at) != '[' && !(is_number && input.at(at) == '{')) return false;
  if (has_known_key(input.held())) return false;
  input.has(block_bytes);
  return !has_known_key(input.held());
}

/// Brackets and braces also start graph6 records, of 64 and 296 bytes. Those hold no quote.
bool has_mark(const Sample& sample) {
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
    if (byte == '"') return start > 0 || !is_plain_data(input, at);
    if (byte == '}' || byte == ']') {
      return at == 1 && !is_sextet(static_cast<char>(input.at(start + 2)));
    }
    if (byte == '\n' && is_graph6(trim(input.held().substr(start, at)))) return false;
    if (byte != '{' && byte != '[' && !is_space(byte)) return false;
  }
  return true;
}

}  // namespace

extern const Format format{.name = "json", .mark = has_mark, .parse = parse};

}  // namespace dompat::input::json
