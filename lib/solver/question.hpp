// What a solver is asked, and what it answers.
#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "dompat/answer.hpp"
#include "pattern/member.hpp"

namespace dompat {

/// A question about one target.
struct Goal {
  Target target;
  bool dominating = true;  ///< false for a plain subgraph search
  bool induced = true;     ///< false lets G[S] have more edges than the target
};

/// Which matching member the caller can use.
enum class Wanted : unsigned char {
  first,  ///< the first, so in a range the smallest
  any,    ///< whichever is found
};

/// A question about a whole pattern. Its targets are a solver's goals from `first_goal` on.
struct Question {
  static constexpr Vertex no_limit = std::numeric_limits<Vertex>::max();

  const TargetList* pattern = nullptr;
  std::size_t first_goal = 0;
  bool dominating = true;
  bool induced = true;
  Wanted wanted = Wanted::first;
  // Members with fewer or more vertices are left out.
  Vertex min_order = 0;
  Vertex max_order = no_limit;

  Question asking_for(Wanted member, Vertex most = no_limit) const {
    return {pattern, first_goal, dominating, induced, member, min_order, most};
  }
};

/// Appends a goal for each target. `pattern` must outlive the question.
inline Question add_goals(const TargetList& pattern, bool dominating, bool induced,
                          std::vector<Goal>& goals) {
  const Question question{&pattern, goals.size(), dominating, induced};
  for (const Target& target : pattern.targets) goals.push_back({target, dominating, induced});
  return question;
}

struct Decision {
  Answer answer = Answer::no;
  bool past_size_limit = false;  ///< undecided because the solver takes no large members
  /// The index of the member on yes, and on undecided of the one with `at_most` vertices.
  unsigned target = 0;

  // On undecided, the vertices of the smallest match, as far as they are known.
  Vertex at_least = 0;
  Vertex at_most = 0;  ///< 0 if no match was found
};

/// Entry i is the image of pattern vertex i. For a family the vertices ascend.
using Witness = std::vector<Vertex>;

/// Receives one copy, and returns whether to go on.
using CopyVisitor = std::function<bool(std::span<const Vertex>)>;

}  // namespace dompat
