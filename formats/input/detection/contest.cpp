#include "formats/input/detection/contest.hpp"

#include <utility>
#include <vector>

#include "formats/input/detection/registry.hpp"
#include "formats/input/parsing/edge_line.hpp"
#include "formats/input/parsing/held_graphs.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input {
namespace {

/// The coming bytes of a reader, which it keeps.
class LookAheadStream final : public ByteStream {
 public:
  explicit LookAheadStream(Reader& input) : input_(input) {}

  std::size_t read(char* bytes, std::size_t room) override {
    if (!input_.has(offset_ + 1)) {
      was_stopped = !input_.ended();
      input_.throw_if_stopped();
    }
    const std::size_t count = input_.held().copy(bytes, room, offset_);
    offset_ += count;
    return count;
  }

  bool was_stopped = false;  ///< by a fault, or by the limit on looking ahead

 private:
  Reader& input_;
  std::size_t offset_ = 0;
};

/// What one format makes of the whole input.
class Trial final : public HeldGraphs {
 public:
  Trial(const Format& tried, Evidence reason, Reader& input) : format(&tried) {
    evidence = reason;
    const auto stream = std::make_shared<LookAheadStream>(input);
    Reader copy(stream, input.context());
    copy.set_line(input.next_line());
    try {
      tried.parse(copy, *this);
      fits = !items().empty();
    } catch (const InputError&) {
      was_stopped = stream->was_stopped;
      clear();
    }
  }

  void add_graph(ParsedGraph graph, std::string_view label) override {
    if (graph.dropped_edges > 0) doubt();
    edges_ += graph.edges.size();
    HeldGraphs::add_graph(std::move(graph), label);
  }
  void doubt() override { is_clean = false; }
  void add_doubtful(ParsedGraph&& graph, std::string_view cause, std::uint64_t line) override {
    add_graph(std::move(graph), {});
    objection_.emplace(cause, line);
  }
  void offer(std::string_view way_out) override { way_out_ = way_out; }

  /// Whether it holds too many edges to have fitted by chance.
  bool is_solid() const { return edges_ >= 3 && edges_ >= 2 * items().size(); }

  bool agrees_with(const Trial& other) const {
    return std::ranges::equal(items(), other.items(), [](const Item& a, const Item& b) {
      return a.graph.order == b.graph.order && a.graph.edges == b.graph.edges;
    });
  }

  std::string description() const {
    if (!way_out_.empty()) return way_out_;
    return std::string(format->as_bare_numbers) + " (--format " + std::string(format->name) + ")";
  }

  void replay(GraphSink& sink) {
    if (objection_) return sink.add_bad(objection_->first, objection_->second);
    pass_to(sink);
  }

  const Format* format;
  bool fits = false;
  bool is_clean = true;
  bool was_stopped = false;

 private:
  std::size_t edges_ = 0;
  std::string way_out_;
  std::optional<std::pair<std::string, std::uint64_t>> objection_;
};

class Contest {
 public:
  Contest(Reader& input, std::string_view extension, GraphSink& sink)
      : input_(input), sink_(sink), sample_{input, extension, {}} {
    for (const Format* format : all_formats()) {
      if (format->as_bare_numbers.empty()) continue;
      (is_favoured(*format) ? favoured_ : others_).push_back(format);
    }
  }

  void run() {
    const Format& fallback = fallback_format();
    for (const auto* group : {&favoured_, &others_}) {
      for (const Format* format : *group) {
        // With no rival left it may as well stream, and report its own errors.
        if (format == &fallback && format == group->back() && is_last_hope(*format)) break;
        Trial trial(*format, evidence_for(*format), input_);
        if (trial.was_stopped) return stop_at(trial);
        if (trial.fits) fits_.push_back(std::move(trial));
      }
      if (!fits_.empty()) return settle();
      if (!group->empty() && group->back() == &edge_list()) break;
    }
    parse(fallback);
  }

 private:
  static const Format& edge_list() { return format_named("edgelist"); }

  bool is_favoured(const Format& format) const {
    return format.extension != nullptr && format.extension(sample_);
  }
  bool is_last_hope(const Format& format) const { return fits_.empty() && &format == &edge_list(); }

  Evidence evidence_for(const Format& format) const {
    return std::count(favoured_.begin(), favoured_.end(), &format) > 0 ? Evidence::extension
                                                                       : Evidence::shape;
  }

  /// The format whose error to report if none fits.
  const Format& fallback_format() const {
    if (!favoured_.empty()) return *favoured_.back();
    for (const Format* format : others_) {
      if (format->trace != nullptr && format->trace(sample_)) return *format;
    }
    return edge_list();
  }

  void parse(const Format& format) {
    sink_.evidence = evidence_for(format);
    format.parse(input_, sink_);
  }

  void stop_at(const Trial& trial) {
    const bool is_too_long = input_.held().size() > input_.options().max_record_bytes;
    if (!is_too_long || (favoured_.size() == 1 && favoured_.front() == trial.format)) {
      return parse(*trial.format);
    }
    refuse("the file is too long to be told by its shape (--max-record-bytes); it starts like " +
           trial.description());
  }

  bool all_agree(bool among_clean) const {
    const Trial* first = nullptr;
    for (const Trial& trial : fits_) {
      if (among_clean && !trial.is_clean) continue;
      if (first == nullptr) first = &trial;
      if (!trial.agrees_with(*first)) return false;
    }
    return true;
  }

  /// A reading with loops, repeats or doubts is no rival for one that accounts for everything.
  void settle() {
    const auto clean =
        std::find_if(fits_.begin(), fits_.end(), [](const Trial& trial) { return trial.is_clean; });
    if (clean != fits_.end() && clean->is_solid() && all_agree(true)) return clean->replay(sink_);
    if (all_agree(false)) return fits_.front().replay(sink_);
    std::string readings;
    for (const Trial& trial : fits_) {
      if (!trial.is_clean && clean != fits_.end() && clean->is_solid()) continue;
      readings += (readings.empty() ? "" : ", or ") + trial.description();
    }
    refuse("the file fits more than one reading: " + readings);
  }

  void refuse(const std::string& cause) {
    next_row(input_);
    sink_.add_bad(cause);
  }

  Reader& input_;
  GraphSink& sink_;
  Sample sample_;
  std::vector<const Format*> favoured_;  ///< by the extension
  std::vector<const Format*> others_;
  std::vector<Trial> fits_;
};

/// How many numbers a row holds, or 0 if it holds anything else.
std::size_t count_bare_numbers(std::string_view row) {
  std::vector<Cell> words;
  if (row.size() > block_bytes) row = row.substr(0, row.find_last_of(" \t,;", block_bytes));
  if (!split_dashed(row, words)) split_names(row, words);
  const auto is_number = [](const Cell& word) { return word.text.empty() || to_real(word.text); };
  return std::all_of(words.begin(), words.end(), is_number) ? words.size() : 0;
}

}  // namespace

bool starts_with_bare_numbers(const Sample& sample) {
  LinesAhead lines = sample.lines();
  const std::size_t count = count_bare_numbers(next_row(lines).value_or(""));
  if (count != 1) return count > 1;
  const auto second = next_row(lines);
  return !second || count_bare_numbers(*second) > 0;
}

const Format* evident_format(const Sample& sample) {
  for (const Format* format : all_formats()) {
    if (format->as_bare_numbers.empty() || format->shape == nullptr) continue;
    if (format->shape(sample)) return format;
  }
  return nullptr;
}

void hold_contest(Reader& input, std::string_view extension, GraphSink& sink) {
  Contest(input, extension, sink).run();
}

}  // namespace dompat::input
