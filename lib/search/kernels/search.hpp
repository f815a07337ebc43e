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
    symmetry_work_ = job.tuning->symmetry_work * order * order;
    twins_.reset();
    settled.clear();
    settled_count = 0;
    bounds_.start(job);
    branching_.start(job);
    last_pair_.start(job);
    if (job.plan->keeps_connected) connectivity_.start(job);
    if (job.symmetry != nullptr && split_depth_ > 0) twins_ = job.symmetry->twins();

    const unsigned size = job.plan->outline.order;
    if (!nodes_.empty() && nodes_.front().undominated.width() != rows_.width) nodes_.clear();
    while (nodes_.size() < size) nodes_.emplace_back().undominated.reset(rows_.width);
    Node<W>& root = nodes_.front();
    root.remaining = size;
    root.set_shape(job.plan->table->root());
    root.undominated.assign_range(0, job.plan->dominating ? order : 0);
    for (unsigned cell = 0; cell < root.cell_count(); ++cell) {
      root.cells[cell].assign_range(job.first_candidate, order);
    }
  }

  bool explore(unsigned depth) {
    Node<W>& node = nodes_[depth];
    if (depth == split_depth_ && depth > 0 && !run_->claim_subtree()) return false;
    const Word* connectors = nullptr;
    if (job_.plan->keeps_connected && depth > 0) connectors = connectivity_.apply(chosen(depth), node);
    if (node.remaining == 1) return finish_with_one(node, depth);
    if (node.remaining == 2 && !job_.plan->keeps_connected) return finish_with_two(node, depth);

    const std::uint64_t work_before = run_->work;
    const bool survives = bounds_.survives(node);
    if (run_->spend(bounds_.work)) return true;
    if (!survives) return false;
    branching_.choose(node, bounds_, connectors);
    return try_branches(node, depth, work_before);
  }

  /// Exclusion: once a branch is exhausted, every match that takes its vertex from its cell has
  /// been seen, so the later branches go without it. Each set is thus visited once.
  bool try_branches(Node<W>& node, unsigned depth, std::uint64_t work_before) {
    std::shared_ptr<const VertexClasses> orbits;
    for (std::size_t index = 0; index < node.branches.size(); ++index) {
      const Branch branch = branch_of(node.branches[index]);
      if (!node.cells[branch.cell].has(branch.vertex)) continue;
      if (index > 0 && !orbits && wants_orbits(depth, work_before)) {
        orbits = job_.symmetry->orbits_fixing(chosen(depth));
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
          exclude(node, depth, branch_of(node.branches[earlier]), orbits.get());
        }
        if (!node.cells[branch.cell].has(branch.vertex)) continue;
      }
      descend(node, depth, branch);
      if (explore(depth + 1)) return true;
      exclude(node, depth, branch, orbits ? orbits.get() : twins_.get());
    }
    return false;
  }

  /// Symmetry is looked for when a node has cost as much as looking would. Above the depth at which
  /// threads divide the work, they cannot know that cost, and must still build the same tree.
  bool wants_orbits(unsigned depth, std::uint64_t work_before) {
    if (job_.symmetry == nullptr) return false;
    if (!twins_ && run_->work >= symmetry_work_ / 8) twins_ = job_.symmetry->twins();
    return depth < split_depth_ || run_->work - work_before >= symmetry_work_;
  }

  /// Twin and orbit exclusion: an automorphism that fixes the chosen vertices maps matches to
  /// matches. If none takes v from this cell, none takes an image of v either.
  void exclude(Node<W>& node, unsigned depth, Branch branch, const VertexClasses* classes) {
    Vertex v = branch.vertex;
    do {
      node.cells[branch.cell].erase(v);
      if (depth == 0) settled.push_back({v, branch.cell});
      if (classes != nullptr) v = classes->next[v];
    } while (v != branch.vertex);
    if (depth == 0) settled_count = run_->count;
  }

  void descend(Node<W>& node, unsigned depth, Branch branch) {
    choose(depth, branch.vertex, node.shape->cells[branch.cell]);
    const Step& step = job_.plan->table->step(*node.shape, branch.cell, node.spare_step);
    Node<W>& child = nodes_[depth + 1];
    child.remaining = node.remaining - 1;
    child.set_shape(*step.shape);
    const Word* row = rows_[branch.vertex];
    child.undominated.assign([&](std::size_t i) { return node.undominated.word(i) & ~row[i]; });
    const std::size_t own_word = branch.vertex / 64;
    const Word own_bit = Word{1} << branch.vertex % 64;
    VertexSet<W>* cell = child.cells.data();
    for (const CellSource source : step.sources) {
      const VertexSet<W>& parent = node.cells[source.parent];
      const Word flip = source.link == Link::apart ? ~Word{0} : 0;
      const Word pass = source.link == Link::either ? ~Word{0} : 0;
      cell++->assign([&](std::size_t i) {
        return parent.word(i) & ((row[i] ^ flip) | pass) & ~(i == own_word ? own_bit : 0);
      });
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
  bool finish_with_one(Node<W>& node, unsigned depth) {
    VertexSet<W> nothing = node.undominated;
    nothing.clear();
    if (run_->spend(50)) return true;
    return last_pair_.keep_dominators(node.cells.front(), node.undominated, nothing.words()) &&
           offer_each(depth, *node.shape, node.cells.front());
  }

  bool offer_each(unsigned depth, const Shape& shape, const VertexSet<W>& last_vertices) {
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
  std::uint64_t symmetry_work_ = 0;
  std::shared_ptr<const VertexClasses> twins_;
  std::vector<Node<W>> nodes_;
  Match match_{};
  Bounds<W> bounds_;
  Branching<W> branching_;
  Connectivity<W> connectivity_;
  LastPair<W> last_pair_;
};

}  // namespace dompat::DOMPAT_LEVEL
