// What a search is given, and how it reports back.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "search/bit_matrix.hpp"
#include "search/branch.hpp"
#include "search/plan.hpp"

namespace dompat {

class HostSymmetry;

/// The vertices of a match in the order in which they were chosen, and, if the plan assigns roles,
/// the pattern vertex that each plays.
struct Match {
  std::array<Vertex, max_pattern_order> vertices;
  std::array<unsigned char, max_pattern_order> roles;
};

/// Returns whether the search should stop.
using MatchVisitor = std::function<bool(const Match&)>;

/// Lets threads share one search. Each walks the top of the same tree, and so numbers the subtrees
/// at `depth` alike, but enters only those whose number it has drawn.
struct Tickets {
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  unsigned depth = 0;
  std::atomic<std::uint64_t> next = 0;
  std::atomic<std::uint64_t> end = unlimited;  ///< subtrees from here on are no longer of use
};

/// One thread's run through a search tree: its limits, and what came of it.
struct Run {
  enum class Stop : unsigned char { none, visitor, budget, deadline, overtaken };

  /// Without a visitor, matches are only counted.
  Run(const Deadline& limit, const MatchVisitor* visit) : deadline(&limit), visitor(visit) {}

  const Deadline* deadline;
  const MatchVisitor* visitor;
  std::uint64_t budget = Tickets::unlimited;
  Tickets* tickets = nullptr;

  Stop stop = Stop::none;
  std::uint64_t work = 0;
  std::uint64_t count = 0;
  std::uint64_t ticket = 0;

  /// For a visitor that stops at the first match.
  Answer answer() const {
    if (stop == Stop::visitor) return Answer::yes;
    return stop == Stop::none ? Answer::no : Answer::undecided;
  }

  /// Adds to the work done, and returns whether the search must stop.
  bool spend(std::uint64_t units) {
    work += units;
    return work >= budget ? halt(Stop::budget) : work >= next_poll_ && poll();
  }

  bool offer(const Match& match) {
    if (visitor != nullptr) return (*visitor)(match) && halt(Stop::visitor);
    ++count;
    return false;
  }

  /// Whether the next subtree at the tickets' depth is this thread's.
  bool claim_subtree() {
    if (subtrees_seen_ == 0 || subtrees_seen_ > ticket) ticket = tickets->next.fetch_add(1);
    return subtrees_seen_++ == ticket;
  }

 private:
  static constexpr std::uint64_t poll_interval = 100'000;

  bool halt(Stop reason) {
    stop = reason;
    return true;
  }

  bool poll() {
    next_poll_ = work + poll_interval;
    if (tickets != nullptr && ticket >= tickets->end.load()) return halt(Stop::overtaken);
    return deadline->expired() && halt(Stop::deadline);
  }

  std::uint64_t next_poll_ = poll_interval;
  std::uint64_t subtrees_seen_ = 0;
};

/// A search in a graph that has a matrix. It reads nothing else, so threads can share it.
struct MatrixJob {
  const Plan* plan = nullptr;
  const Tuning* tuning = nullptr;
  /// Row v is what v dominates: it includes v if the plan's cover is closed.
  const BitMatrix* matrix = nullptr;
  Vertex first_candidate = 0;         ///< earlier vertices have too few neighbours
  HostSymmetry* symmetry = nullptr;   ///< null if every copy is wanted
  std::span<const Branch> settled{};  ///< first choices that an earlier run has exhausted
};

class MatrixSearch {
 public:
  virtual ~MatrixSearch() = default;

  virtual void search(const MatrixJob& job, Run& run) = 0;

  /// The first choices that the last search exhausted, and the number of matches counted in them.
  std::vector<Branch> settled;
  std::uint64_t settled_count = 0;

 protected:
  void settle(Branch branch, std::uint64_t count) {
    settled.push_back(branch);
    settled_count = count;
  }
};

}  // namespace dompat
