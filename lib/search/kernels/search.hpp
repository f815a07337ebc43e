// Branch and bound over vertex sets. Every function that returns bool returns whether to stop.
#pragma once

#include "search/kernels/branching.hpp"
#include "search/kernels/connectivity.hpp"
#include "search/kernels/last_pair.hpp"

namespace dompat::DOMPAT_LEVEL {

template <std::size_t W>
class Search final : public MatrixSearch {
 public:
  void search(const MatrixJob& job, Run& run) override {
    start(job, run);
    Node<W>& root = nodes_.front();
    for (const Branch& branch : job.settled) root.cells[branch.cell].erase(branch.vertex);
    explore(0);
  }

 private:
  void start(const MatrixJob& job, Run& run) {
    job_ = job;
    run_ = &run;
    rows_ = {job.matrix->row(0), job.matrix->width()};
    split_depth_ = run.tickets != nullptr ? run.tickets->depth : 0;
    const Vertex order = job.matrix->order();
    const bool finds_one = job.symmetry != nullptr;
    twin_work_ = finds_one && job.tuning->twin_exclusion ? job.tuning->symmetry_work * 40
                                                         : Tickets::unlimited;
    orbit_work_ = finds_one && job.tuning->orbit_exclusion
                      ? job.tuning->symmetry_work * order * order
                      : Tickets::unlimited;
    settled.clear();
    settled_count = 0;
    bounds_.start(job);
    last_pair_.start(job);
    if (job.plan->keeps_connected) connectivity_.start(job);

    const unsigned size = job.plan->outline.order;
    if (!nodes_.empty() && nodes_.front().undominated.width() != rows_.width) nodes_.clear();
    while (nodes_.size() < size) nodes_.emplace_back().undominated.reset(rows_.width);
    Node<W>& root = nodes_.front();
    root.remaining = size;
    root.set_shape(job.plan->table->root());
    root.undominated.assign_range(0, job.plan->dominating ? order : 0);
    for (unsigned cell = 0; cell < root.cell_count; ++cell) {
      root.cells[cell].assign_range(job.first_candidate, order);
    }
  }

  bool explore(unsigned depth) {
    Node<W>& node = nodes_[depth];
    if (depth == split_depth_ && depth > 0 && !run_->claim_subtree()) return false;
    const Word* connectors = nullptr;
    if (job_.plan->keeps_connected && depth > 0)
      connectors = connectivity_.apply(chosen(depth), node);
    if (node.remaining == 1) return finish_with_one(node, depth);
    if (node.remaining == 2 && !job_.plan->keeps_connected) return finish_with_two(node, depth);

    const std::uint64_t work_before = run_->work;
    const bool survives = bounds_.survives(node);
    if (run_->spend(bounds_.work)) return true;
    if (!survives) return false;
    choose_branches(node, bounds_, connectors, rows_, *job_.tuning);
    return try_branches(node, depth, work_before);
  }

  /// Exclusion: once a branch is exhausted, every match that takes its vertex from its cell has
  /// been seen, so the later branches go without it. Each set is thus visited once.
  bool try_branches(Node<W>& node, unsigned depth, std::uint64_t work_at_entry) {
    std::shared_ptr<const VertexClasses> orbits;
    for (std::size_t index = 0; index < node.branches.size(); ++index) {
      const Branch branch = node.branches[index].branch();
      if (!node.cells[branch.cell].has(branch.vertex)) continue;
      if (index > 0 && !orbits && has_cost(depth, work_at_entry, orbit_work_)) {
        orbits = job_.symmetry->orbits_fixing(chosen(depth));
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
          exclude_orbit(node, depth, node.branches[earlier].branch(), *orbits);
        }
        if (!node.cells[branch.cell].has(branch.vertex)) continue;
      }

      const std::uint64_t work_before = run_->work;
      node.cells[branch.cell].erase(branch.vertex);
      descend(node, depth, branch);
      if (explore(depth + 1)) return true;
      note_settled(depth, branch);
      if (orbits) exclude_orbit(node, depth, branch, *orbits);
      if (has_cost(depth, work_before, twin_work_)) exclude_twins(node, depth, index);
    }
    return false;
  }

  /// Symmetry is looked for once the search has cost as much as looking would. Above the depth at
  /// which threads divide the work, they cannot know that cost, and must still build the same tree.
  bool has_cost(unsigned depth, std::uint64_t since, std::uint64_t cost) const {
    return cost != Tickets::unlimited && (depth < split_depth_ || run_->work - since >= cost);
  }

  /// Orbit exclusion: an automorphism that fixes the chosen vertices maps matches to matches. If
  /// none takes v from this cell, none takes an image of v either.
  [[gnu::noinline]] void exclude_orbit(Node<W>& node, unsigned depth, Branch failed,
                                       const VertexClasses& orbits) {
    for (Vertex v = orbits.next[failed.vertex]; v != failed.vertex; v = orbits.next[v]) {
      exclude(node, depth, {v, failed.cell});
    }
  }

  /// Twin exclusion: the same holds for swapping v with a vertex that differs from it only towards
  /// vertices that no longer matter. Such a twin has the same coverage, so it is ranked nearby.
  void exclude_twins(Node<W>& node, unsigned depth, std::size_t index) {
    const RankedBranch failed = node.branches[index];
    const auto is_tied = [&] {
      return index + 1 < node.branches.size() &&
             node.branches[index + 1].coverage() == failed.coverage();
    };
    if (!is_tied()) return;
    VertexSet<W> relevant = rows_.empty_set();
    node.gather_candidates(relevant);
    relevant.add(node.undominated);
    for (const Vertex v : chosen(depth)) relevant.insert(v);
    relevant.erase(failed.branch().vertex);
    const Word* row = rows_[failed.branch().vertex];
    VertexSet<W> difference = rows_.empty_set();
    while (is_tied()) {
      const Branch other = node.branches[++index].branch();
      if (other.cell != failed.branch().cell) continue;
      difference.assign(
          [&](auto at) { return (at(row) ^ at(rows_[other.vertex])) & ~at.only(other.vertex); });
      if (!difference.meets(relevant)) exclude(node, depth, other);
    }
  }

  [[gnu::noinline]] void exclude(Node<W>& node, unsigned depth, Branch branch) {
    if (!node.cells[branch.cell].has(branch.vertex)) return;
    node.cells[branch.cell].erase(branch.vertex);
    note_settled(depth, branch);
  }

  void note_settled(unsigned depth, Branch branch) {
    if (depth == 0) settle(branch, run_->count);
  }

  DOMPAT_INLINE void descend(Node<W>& node, unsigned depth, Branch branch) {
    choose(depth, branch.vertex, node.shape->cells[branch.cell]);
    const Step& step = job_.plan->table->step(*node.shape, branch.cell, node.spare_step);
    Node<W>& child = nodes_[depth + 1];
    child.remaining = node.remaining - 1;
    child.set_shape(*step.shape);
    const Word* row = rows_[branch.vertex];
    child.undominated.assign([&](auto at) { return at(node.undominated) & ~at(row); });
    VertexSet<W>* cell = child.cells.data();
    for (const CellSource source : step.sources) {
      const Word* parent = node.cells[source.parent];
      cell->assign([&](auto at) { return at(parent) & linked(at(row), source.link); });
      if (job_.plan->assigns_roles) cell->erase(branch.vertex);  // it may be in other cells too
      ++cell;
    }
  }

  bool finish_with_two(Node<W>& node, unsigned depth) {
    const auto report = [&](Branch first, const Step& step, const VertexSet<W>& partners) {
      choose(depth, first.vertex, node.shape->cells[first.cell]);
      return offer_each(depth + 1, *step.shape, partners);
    };
    return last_pair_.any_of(node, report) || run_->spend(last_pair_.work);
  }

  /// Only a pattern of one vertex and the connected families get here, and those have one cell.
  [[gnu::noinline]] bool finish_with_one(Node<W>& node, unsigned depth) {
    if (run_->spend(50)) return true;
    return keep_dominators(node.cells.front(), node.undominated, rows_.empty_set(), rows_) &&
           offer_each(depth, *node.shape, node.cells.front());
  }

  [[gnu::noinline]] bool offer_each(unsigned depth, const Shape& shape,
                                    const VertexSet<W>& last_vertices) {
    if (run_->visitor == nullptr) {
      run_->count += last_vertices.size();
      return false;
    }
    return last_vertices.any_of([&](Vertex v) {
      choose(depth, v, shape.cells.front());
      return run_->offer(match_) || run_->spend(200);
    });
  }

  void choose(unsigned depth, Vertex v, Mask roles) {
    match_.vertices[depth] = v;
    match_.roles[depth] = static_cast<unsigned char>(lowest_bit(roles));
  }

  std::span<const Vertex> chosen(unsigned depth) const { return {match_.vertices.data(), depth}; }

  MatrixJob job_;
  Run* run_ = nullptr;
  Rows<W> rows_;
  unsigned split_depth_ = 0;  ///< 0 if the search is not shared
  std::uint64_t twin_work_ = 0;
  std::uint64_t orbit_work_ = 0;
  std::vector<Node<W>> nodes_;
  Match match_{};
  Bounds<W> bounds_;
  Connectivity<W> connectivity_;
  LastPair<W> last_pair_;
};

}  // namespace dompat::DOMPAT_LEVEL
