#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/input/open.hpp"

namespace dompat::input {

/// Numbers the named vertices of one graph. The table is flat, since a node-based map would need
/// over a gigabyte before it reached the vertex limit.
class NameIndex {
 public:
  explicit NameIndex(const InputOptions& options);

  /// Counts from 0 in order of first appearance.
  Vertex index_of(std::string_view wanted);
  std::optional<Vertex> find(std::string_view wanted);
  std::string_view name(Vertex index) const { return names_[index]; }
  Vertex size() const { return static_cast<Vertex>(names_.size()); }

  /// The indices in their final order: by value if all names are numbers, and otherwise as in
  /// `sequence`, which lists every index, or is empty for the order of first appearance.
  std::vector<Vertex> in_order(std::vector<Vertex> sequence) const;

 private:
  struct Place {
    Vertex& slot;
    Vertex tag;
    bool is_hashed;
  };

  Place place_of(std::string_view wanted);
  void fill(const Place& place, Vertex index);
  void rebuild(std::size_t number_slots, std::size_t hash_slots);

  const InputOptions* options_;
  Vertex index_bits_;  ///< a mask wide enough for the vertex limit
  NameList names_;
  // A slot holds an index plus 1, or 0. Small numbers, the usual names, need no hashing. The spare
  // bits of a hashed slot are a tag from the hash, which saves fetching most other names to
  // compare.
  std::vector<Vertex> by_number_;
  std::vector<Vertex> by_hash_;
  std::size_t hashed_ = 0;
};

}  // namespace dompat::input
