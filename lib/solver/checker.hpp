#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "solver/solver.hpp"

namespace dompat {

/// Checks witnesses against the host as it arrived. It trusts no code of any solver, and searches
/// only for a perfect matching. It keeps its scratch memory between calls, so each thread needs its
/// own.
class Checker {
 public:
  /// What is wrong with the witness; empty if nothing is.
  std::string_view fault(const GraphView& host, const Goal& goal, std::span<const Vertex> witness);

  /// The same for a member of any size.
  std::string_view fault(const GraphView& host, const Question& question, unsigned member,
                         std::span<const Vertex> witness, const Deadline& deadline = {});

  bool accepts(const GraphView& host, const Goal& goal, std::span<const Vertex> witness) {
    return fault(host, goal, witness).empty();
  }

  /// Throws Error if the witness is false. `solver` names the one to blame, where there are
  /// several.
  void require(const GraphView& host, const Goal& goal, std::span<const Vertex> witness,
               std::string_view solver = {});
  void require(const GraphView& host, const Question& question, unsigned member,
               std::span<const Vertex> witness, std::string_view solver = {});

  /// Returns false if time ran out before the witness was checked.
  bool require_within(const GraphView& host, const Question& question, unsigned member,
                      std::span<const Vertex> witness, const Deadline& deadline,
                      std::string_view solver = {});

 private:
  std::string_view small_fault(const GraphView& host, const Target& target, bool dominating,
                               bool induced, std::span<const Vertex> witness);

  /// For each host vertex: its index in the witness, or else whether it is dominated.
  std::vector<std::uint8_t> roles_;
};

}  // namespace dompat
