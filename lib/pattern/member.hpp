#pragma once

#include <cstdint>
#include <string>

#include "pattern/target.hpp"
#include "pattern/term.hpp"

namespace dompat {

/// One member of a pattern, of any size. The pattern must outlive it.
struct Member {
  const TargetList* pattern = nullptr;
  unsigned index = 0;

  explicit operator bool() const { return pattern != nullptr; }
  bool is_large() const { return index >= pattern->targets.size(); }

  /// As reports print it.
  std::string name() const { return is_large() ? large_name() : target().name; }

  /// The number in its name.
  unsigned size() const {
    if (!is_large()) return target().size;
    const auto earlier = static_cast<unsigned>(index - pattern->targets.size());
    return pattern->large.first_size + earlier * pattern->large.step;
  }

  /// More than any Vertex for a member that no graph could hold.
  std::uint64_t order() const { return is_large() ? large_order() : target().order(); }

  bool is_family() const { return dompat::is_family(pattern->kind); }

  /// Only for a member that is not large.
  const Target& target() const { return pattern->targets[index]; }

  /// Only for a large member outside the families.
  Term term() const;

 private:
  std::string large_text() const;
  std::string large_name() const;
  std::uint64_t large_order() const;
};

/// How many members of a range, or of a single pattern, have fewer than `order` vertices.
unsigned members_below(const TargetList& pattern, std::uint64_t order);

}  // namespace dompat
