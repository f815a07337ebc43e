#include "formats/geng/geng_arguments.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "dompat/error.hpp"

namespace dompat::geng {
namespace {

#ifdef DOMPAT_GENG_KNOWS_P
constexpr std::string_view class_flags = "cCtfpkTSPFbml";
#else
constexpr std::string_view class_flags = "cCtfkTSPFbml";
#endif
constexpr std::string_view output_flags = "ugsnyhvq";
constexpr std::string_view decimal_digits = "0123456789";

/// Larger degrees and edge counts mean the same as this, but could overflow inside geng.
constexpr unsigned largest_bound = max_generated_order * max_generated_order;

std::optional<unsigned> to_bound(std::string_view text) {
  if (text.empty() || text.find_first_not_of(decimal_digits) != std::string_view::npos) return {};
  unsigned number = largest_bound;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::min(number, largest_bound);
}

class ArgumentReader {
 public:
  explicit ArgumentReader(std::string_view text) : text_(text) {}

  GengArguments read() {
    constexpr std::string_view blanks = " \t\r\n";
    for (std::size_t at = text_.find_first_not_of(blanks); at != std::string_view::npos;) {
      const std::size_t end = text_.find_first_of(blanks, at);
      read_word(text_.substr(at, end - at));
      at = text_.find_first_not_of(blanks, end);
    }
    if (result_.first_order == 0) refuse("the number of vertices is missing, as in --geng '-c 9'");
    return result_;
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw UsageError("--geng '" + std::string(text_) + "': " + cause);
  }

  void read_word(std::string_view word) {
    const std::size_t slash = word.find('/');
    if (word.size() > 1 && word.front() == '-') {
      read_flags(word.substr(1));
    } else if (slash != std::string_view::npos && to_bound(word.substr(0, slash))) {
      refuse("geng's RES/MOD does not apply; use --shard " + std::string(word));
    } else if (result_.first_order == 0) {
      read_orders(word);
    } else if (decimal_digits.find(word.front()) == std::string_view::npos) {
      refuse("geng's output file '" + std::string(word) + "' does not apply; use -g -o FILE");
    } else if (result_.edges.empty()) {
      read_edges(word);
    } else {
      refuse("'" + std::string(word) + "' is one number too many after vertices and edges");
    }
  }

  void read_flags(std::string_view rest) {
    while (!rest.empty()) {
      const char letter = rest.front();
      const std::string flag{'-', letter};
      rest.remove_prefix(1);
      if (letter == 'd' || letter == 'D') {
        const std::string_view digits = rest.substr(0, rest.find_first_not_of(decimal_digits));
        const std::optional<unsigned> degree = to_bound(digits);
        if (!degree) refuse(flag + " needs a degree right after it, as in -d2 or -D4");
        (letter == 'd' ? result_.min_degree : result_.max_degree) = *degree;
        rest.remove_prefix(digits.size());
      } else if (class_flags.find(letter) != std::string_view::npos) {
        result_.flags += letter;
      } else if (output_flags.find(letter) != std::string_view::npos) {
        refuse(flag + " only concerns geng's output; leave it out");
      } else if (letter == 'x' || letter == 'X') {
        refuse(flag + " only concerns geng's RES/MOD; use --shard");
      } else if (letter == 'p') {
        refuse("-p needs a dompat that is built with nauty 2.8.9 or later");
      } else {
        std::string message = "geng has no " + flag + "; it takes";
        for (const char each : class_flags) message += {' ', '-', each};
        refuse(message + " -d# -D#");
      }
    }
  }

  void read_orders(std::string_view word) {
    const std::size_t dots = word.find("..");
    const std::optional<unsigned> first = to_bound(word.substr(0, dots));
    std::optional<unsigned> last = first;
    if (dots != std::string_view::npos) {
      last = dots + 2 == word.size() ? max_generated_order : to_bound(word.substr(dots + 2));
    }
    if (!first || !last) {
      refuse("expected the number of vertices, such as 9 or 5..9, not '" + std::string(word) + "'");
    }
    if (*first < 1 || std::max(*first, *last) > max_generated_order) {
      refuse("geng makes graphs on 1 to " + std::to_string(max_generated_order) + " vertices");
    }
    if (*first > *last) refuse("the range " + std::string(word) + " is empty");
    result_.first_order = *first;
    result_.last_order = *last;
  }

  void read_edges(std::string_view word) {
    const std::size_t cut = word.find_first_of(":-");
    const std::optional<unsigned> least = to_bound(word.substr(0, cut));
    const std::optional<unsigned> most =
        cut == std::string_view::npos ? least : to_bound(word.substr(cut + 1));
    if (!least || !most) {
      refuse("expected the number of edges, such as 12 or 10:15, not '" + std::string(word) + "'");
    }
    result_.edges = std::to_string(*least) + ':' + std::to_string(*most);
  }

  std::string_view text_;
  GengArguments result_;
};

}  // namespace

std::vector<std::string> GengArguments::words(unsigned order) const {
  std::vector<std::string> line{"geng", "-q" + flags, "-d" + std::to_string(min_degree),
                                "-D" + std::to_string(max_degree), std::to_string(order)};
  if (!edges.empty()) line.push_back(edges);
  return line;
}

GengArguments parse_geng_arguments(std::string_view text) {
  return ArgumentReader(text).read();
}

}  // namespace dompat::geng
