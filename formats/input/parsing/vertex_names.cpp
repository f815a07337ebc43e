#include "formats/input/parsing/vertex_names.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "formats/input/text.hpp"
#include "graph/codec.hpp"

namespace dompat::input {

std::string_view VertexNames::name(Vertex index) const {
  const std::uint64_t start = index == 0 ? 0 : ends_[index - 1];
  return {text_.data() + start, ends_[index] - start};
}

Vertex& VertexNames::slot_of(std::string_view wanted) {
  for (std::size_t at = std::hash<std::string_view>()(wanted);; ++at) {
    Vertex& slot = slots_[at & (slots_.size() - 1)];
    if (slot == 0 || name(slot - 1) == wanted) return slot;
  }
}

Vertex VertexNames::index_of(std::string_view wanted) {
  if (3 * ends_.size() >= 2 * slots_.size()) {
    slots_.assign(std::max<std::size_t>(2 * slots_.size(), 64), 0);
    for (Vertex index = 0; index < size(); ++index) slot_of(name(index)) = index + 1;
  }
  Vertex& slot = slot_of(wanted);
  if (slot == 0) {
    if (text_.size() + wanted.size() > options_->max_record_bytes) {
      throw too_long("the list of vertex names", *options_);
    }
    slot = checked_order(ends_.size() + 1, options_->max_vertices);
    ends_.push_back(text_.append(wanted).size());
  }
  return slot - 1;
}

std::vector<Vertex> VertexNames::numbering(std::vector<Vertex> sequence) const {
  if (sequence.empty()) {
    sequence.resize(size());
    std::iota(sequence.begin(), sequence.end(), 0);
  }
  std::vector<std::uint64_t> values;
  while (values.size() < size()) {
    const auto value = to_number(name(static_cast<Vertex>(values.size())));
    if (!value) break;
    values.push_back(*value);
  }
  if (values.size() == size()) {
    std::stable_sort(sequence.begin(), sequence.end(),
                     [&](Vertex a, Vertex b) { return values[a] < values[b]; });
  }
  std::vector<Vertex> image(size());
  for (Vertex place = 0; place < size(); ++place) image[sequence[place]] = place;
  return image;
}

}  // namespace dompat::input
