#include "formats/input/detection/detect.hpp"

#include <utility>
#include <vector>

#include "formats/input/bytes/encoding.hpp"
#include "formats/input/detection/contest.hpp"
#include "formats/input/detection/refusal.hpp"
#include "formats/input/detection/registry.hpp"
#include "formats/input/detection/title.hpp"
#include "formats/input/lines/records.hpp"
#include "formats/input/parsing/rows.hpp"

namespace dompat::input {
namespace {

/// Leaves the input at the first thing that a format might care about, and returns the first of
/// the lines that it passed.
std::string skip_preamble(Reader& input) {
  std::string passed;
  for (;;) {
    std::size_t indent = 0;
    while (input.at(indent) == ' ' || input.at(indent) == '\t') ++indent;
    const int first = input.at(indent);
    if (first == '#' || first == '>' || first == '\r' || first == '\n' || first >= 0x80) {
      const auto line = LinesAhead(input).next_line();
      if (line && is_remark(*line) && !starts_with_hash_id(*line)) {
        if (passed.size() + line->size() < block_bytes) passed.append(*line) += '\n';
        input.read_line();
        continue;
      }
    }
    // A tab may stand after an empty cell.
    if (input.held().substr(0, indent).find('\t') == std::string_view::npos) input.skip(indent);
    return passed;
  }
}

struct Choice {
  const Format* format = nullptr;
  Evidence evidence = Evidence::trace;
  std::size_t title_bytes = 0;
  bool is_contest = false;  ///< among the formats of bare numbers
  std::string refusal = {};
};

class Detector {
 public:
  explicit Detector(const Sample& sample) : sample_(sample) {}

  Choice choose() {
    Choice choice = strongest();
    if (choice.evidence >= Evidence::mark) return choice;  // such a format needs nothing above it
    for (std::size_t start = 0; start < choice.title_bytes;) {
      LinesAhead lines(sample_.input, start);
      const std::string line(lines.next().value_or(""));
      const bool is_above_numbers = choice.is_contest && lines.offset() >= choice.title_bytes;
      LinesAhead rows = lines;
      std::string cause = doubt_title(line, is_above_numbers ? next_row(rows).value_or("") : "");
      if (!cause.empty()) return {.title_bytes = start, .refusal = std::move(cause)};
      start = lines.offset();
    }
    return choice;
  }

 private:
  Choice strongest() {
    if (const auto choice = ask(&Format::mark, Evidence::mark)) return *choice;
    if (std::string cause = foreign_format(sample_); !cause.empty()) {
      return {.refusal = std::move(cause)};
    }
    if (const auto choice = ask(&Format::header, Evidence::header)) return *choice;
    if (const auto start = where(starts_with_bare_numbers, true)) {
      const Sample rows{sample_.input, sample_.extension, sample_.comments, *start};
      return {evident_format(rows), Evidence::shape, *start, true};
    }
    if (const auto choice = ask(&Format::extension, Evidence::extension)) return *choice;
    if (const auto choice = ask(&Format::shape, Evidence::shape)) return *choice;
    if (std::string cause = doubtful_start(sample_); !cause.empty()) {
      return {.refusal = std::move(cause)};
    }
    return ask(&Format::trace, Evidence::trace).value_or(Choice{});
  }

  std::optional<Choice> ask(Format::Test Format::*rank, Evidence evidence) {
    for (const Format* format : all_formats()) {
      if (format->content == Content::binary || format->*rank == nullptr) continue;
      const bool takes_title = format->content != Content::text && evidence >= Evidence::header;
      if (const auto start = where(format->*rank, takes_title)) {
        return Choice{format, evidence, *start};
      }
    }
    return std::nullopt;
  }

  /// The place at which `test` holds: the start, or the end of a title.
  std::optional<std::size_t> where(Format::Test test, bool takes_title) {
    Sample sample = sample_;
    for (std::size_t lines = 0; !test(sample); ++lines) {
      if (!takes_title || !has_title_of(lines + 1)) return std::nullopt;
      sample.start = title_ends_[lines];
    }
    return sample.start;
  }

  bool has_title_of(std::size_t count) {
    constexpr std::size_t max_title_lines = 4;
    if (count <= title_ends_.size()) return true;
    if (count > max_title_lines || title_has_ended_) return false;
    LinesAhead lines(sample_.input, title_ends_.empty() ? 0 : title_ends_.back());
    const auto line = lines.next();
    title_has_ended_ = !line || !may_be_title(*line) || lines.offset() > block_bytes;
    if (!title_has_ended_) title_ends_.push_back(lines.offset());
    return !title_has_ended_;
  }

  Sample sample_;
  std::vector<std::size_t> title_ends_;
  bool title_has_ended_ = false;
};

class WarnedReader final : public ChunkReader {
 public:
  WarnedReader(std::string warning, std::unique_ptr<ChunkReader> rest)
      : warning_(notice(std::move(warning))), rest_(std::move(rest)) {}

  std::unique_ptr<Chunk> next() override { return warning_ ? std::move(warning_) : rest_->next(); }

 private:
  std::unique_ptr<Chunk> warning_;
  std::unique_ptr<ChunkReader> rest_;
};

std::unique_ptr<ChunkReader> open_choice(const Choice& choice, Reader input, std::string name,
                                         std::string_view extension) {
  const Format* const format = choice.format;
  if (format != nullptr && format->open != nullptr) {
    return format->open(std::move(input), std::move(name));
  }
  const auto parse = [choice, hint = std::string(extension)](Reader& reader, GraphSink& sink) {
    sink.evidence = choice.evidence;
    if (choice.format != nullptr) return choice.format->parse(reader, sink);
    if (choice.is_contest) return hold_contest(reader, hint, sink);
    sink.add_bad(choice.refusal.empty() ? unknown_format(reader) : choice.refusal);
  };
  const bool is_binary = format != nullptr && format->content == Content::binary;
  return start_parser(parse, is_binary, std::move(input), std::move(name));
}

std::unique_ptr<ChunkReader> open_text(const Format* named, Reader input, std::string name,
                                       std::string_view extension) {
  std::string comments = skip_preamble(input);
  Choice choice{named, Evidence::option};
  if (is_web_page(input)) {
    choice = {.refusal =
                  "this is an HTML page, not a file of graphs; the download probably failed"};
  } else if (named == nullptr) {
    choice = Detector({input, extension, comments}).choose();
  }

  std::string warning;
  if (choice.title_bytes > 0 && choice.refusal.empty()) {
    const std::string title = quote(trim(input.held().substr(0, choice.title_bytes)));
    warning = at_line(name, input.next_line(), title + " is taken for a title");
  }
  for (std::size_t passed = 0; passed < choice.title_bytes;) {
    const std::string_view line = input.read_line().value_or("");
    passed += line.size() + 1;
    comments.append("# ").append(line) += '\n';
  }
  const bool has_comments =
      choice.format != nullptr ? choice.format->content == Content::commented : choice.is_contest;
  if (has_comments && !comments.empty()) {
    input.set_line(input.next_line() - std::count(comments.begin(), comments.end(), '\n'));
    input.unread(comments);
  } else if (!choice.refusal.empty()) {
    input.set_line(input.next_line());
  }
  auto chunks = open_choice(choice, std::move(input), std::move(name), extension);
  if (warning.empty()) return chunks;
  return std::make_unique<WarnedReader>(std::move(warning), std::move(chunks));
}

const Format* binary_format(const Sample& sample) {
  for (const auto rank : {&Format::mark, &Format::extension}) {
    for (const Format* format : all_formats()) {
      if (format->content == Content::binary && (format->*rank)(sample)) return format;
    }
  }
  return nullptr;
}

}  // namespace

std::unique_ptr<ChunkReader> open_format(Reader input, std::string name,
                                         std::string_view extension) {
  const std::string& wanted = input.options().format;
  const Format* const format =
      wanted.empty() ? binary_format({input, extension, {}}) : &format_named(wanted);
  if (format != nullptr && format->content == Content::binary) {
    return open_choice({format}, std::move(input), std::move(name), extension);
  }
  return open_text(format, as_text(std::move(input)), std::move(name), extension);
}

}  // namespace dompat::input
