#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <memory_resource>
#include <optional>
#include <vector>

#include "graph/adjacency.hpp"
#include "invariants/bit_graph.hpp"
#include "invariants/reduction.hpp"

namespace dompat::invariants {

inline constexpr Vertex no_vertex = ~Vertex{0};

template <class T>
using Scratch = std::pmr::vector<T>;

/// The orders up to which methods apply. Tests lower them, to force the others on small graphs.
struct Limits {
  Vertex small = WordGraph::capacity;
  /// Some searches copy their sets at each step, and the stack must hold them.
  Vertex searched = BitGraph<8>::capacity;
};

/// The graph whose invariants are wanted, in each form that one of them has needed. It keeps its
/// memory from graph to graph, so each thread needs its own.
class Subject {
 public:
  explicit Subject(Limits limits = {}) : limits_(limits) {}

  /// The memory behind `graph` must last until the next load.
  void load(const GraphView& graph) {
    view_ = graph;
    has_bits_ = false;
    lists_.reset();
    arena_.release();
  }

  const GraphView& view() const { return view_; }
  Vertex order() const { return view_.order(); }
  bool is_small() const { return order() <= limits_.small; }
  bool can_be_searched() const { return order() <= limits_.searched; }

  /// Only if it is small.
  const WordGraph& bits() {
    if (!has_bits_) bits_.assign(view_);
    has_bits_ = true;
    return bits_;
  }

  const Adjacency& lists() { return lists_ ? *lists_ : lists_.emplace(view_); }

  /// Calls `visit` with the bits of a small graph, or the lists of a large one.
  template <class Visit>
  auto with_neighbours(Visit visit) {
    return is_small() ? visit(bits()) : visit(lists());
  }

  /// Calls `visit` with a BitGraph. Only if it can be searched.
  template <class Visit>
  void with_bits(Visit visit) {
    if (is_small()) return visit(bits());
    if (order() <= BitGraph<2>::capacity) return visit(*wide_bits<2>());
    visit(*wide_bits<8>());
  }

  /// For Scratch. On a small graph, malloc would take longer than the computation.
  std::pmr::memory_resource* memory() {
    return is_small() ? &arena_ : std::pmr::new_delete_resource();
  }

  template <class T>
  Scratch<T> for_each_vertex(T value) {
    return Scratch<T>(order(), value, memory());
  }

  /// Another subject, for the components of this one.
  Subject& part() { return part_ ? *part_ : *(part_ = std::make_unique<Subject>(limits_)); }

  ReductionSolver& solver() { return solver_; }

 private:
  template <unsigned Words>
  std::unique_ptr<BitGraph<Words>> wide_bits() const {
    auto graph = std::make_unique<BitGraph<Words>>();
    graph->assign(view_);
    return graph;
  }

  const Limits limits_;
  GraphView view_;
  bool has_bits_ = false;
  WordGraph bits_;
  std::optional<Adjacency> lists_;
  std::array<std::byte, 8192> buffer_{};
  std::pmr::monotonic_buffer_resource arena_{buffer_.data(), buffer_.size()};
  std::unique_ptr<Subject> part_;
  ReductionSolver solver_;
};

}  // namespace dompat::invariants
