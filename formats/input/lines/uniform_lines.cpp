#include "formats/input/lines/uniform_lines.hpp"

#include <array>
#include <cstdint>

#include "graph/byte_lanes.hpp"
#include "graph/codec.hpp"

namespace dompat::input {
namespace {

constexpr std::size_t lane_count = sizeof(ByteLanes);
constexpr std::size_t longest_stride = 256;

/// Sixteen lines fill a whole number of vectors. A byte at some place among them is right if
/// (byte - base) & mask is zero: that is equality for the order and the line end, and a range
/// check for the bytes between.
class LineTemplate {
 public:
  LineTemplate(std::string_view first_line, const UniformLines& lines)
      : period_(lane_count * lines.stride) {
    for (std::size_t at = 0; at < lines.stride; ++at) {
      const bool varies = at >= lines.order_bytes && at < lines.record_bytes;
      for (std::size_t copy = at; copy < period_; copy += lines.stride) {
        base_[copy] = varies ? '?' : first_line[at];
        mask_[copy] = varies ? '\xc0' : '\xff';
      }
    }
  }

  bool fits(std::string_view text) const {
    ByteLanes wrong{};
    for (; text.size() >= period_; text.remove_prefix(period_)) {
      for (std::size_t at = 0; at < period_; at += lane_count) {
        wrong |= (load_lanes(&text[at]) - load_lanes(&base_[at])) & load_lanes(&mask_[at]);
      }
    }
    std::uint64_t any_wrong = either_half(wrong);
    for (std::size_t at = 0; at < text.size(); ++at) {
      any_wrong |= (text[at] - base_[at]) & mask_[at] & 0xff;
    }
    return any_wrong == 0;
  }

 private:
  std::size_t period_;
  std::array<char, lane_count * longest_stride> base_;
  std::array<char, lane_count * longest_stride> mask_;
};

}  // namespace

std::optional<UniformLines> find_uniform_lines(std::string_view text) {
  const std::size_t stride = text.substr(0, longest_stride).find('\n') + 1;
  if (stride == 0 || text.size() % stride != 0) return std::nullopt;
  std::string_view record = text.substr(0, stride - 1);
  if (record.ends_with('\r')) record.remove_suffix(1);
  if (!is_graph6(record)) return std::nullopt;
  const OrderField field = read_order(record);
  const UniformLines lines{static_cast<Vertex>(field.order), field.bytes, record.size(), stride};
  if (!LineTemplate(text, lines).fits(text)) return std::nullopt;
  return lines;
}

}  // namespace dompat::input
