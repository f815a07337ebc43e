// Branch and bound over vertex sets. Every function that returns bool returns whether to stop.
#pragma once

#include "search/kernels/branching.hpp"
#include "search/kernels/connectivity.hpp"
#include "search/kernels/look_ahead.hpp"
#include "search/kernels/probe.hpp"
#include "search/kernels/sample.hpp"
#include "search/kernels/twins.hpp"

namespace dompat::search::DOMPAT_LEVEL {

template <std::size_t W>
class Search final : public MatrixSearch {
 public:
  void search(const MatrixJob& job, Run& run) override {
    job_ = job;
    run_ = &run;
    matrices_ = Matrices<W>(job);
    root_depth_ = job.start != nullptr ? job.start->depth : 0;
    split_depth_ = job.start == nullptr && run.tickets != nullptr ? run.tickets->depth : 0;
    settled.clear();
    settled_count = 0;
    bounds_.start(job);
    branching_.start(job);
    look_ahead_.start(job);
    sample_.start(job);
    probe_.start(job);
    last_pair_.start(job);
    if (job.plan->keeps_connected) connectivity_.start(job);
    make_root();
    count_cells(nodes_[root_depth_]);
    explore(root_depth_);
  }

 private:
  void make_root() {
    const std::size_t width = matrices_.links.width;
    const unsigned size = job_.plan->outline.order;
    if (!nodes_.empty() && nodes_.front().undominated.width() != width) nodes_.clear();
    while (nodes_.size() < size) {
      nodes_.emplace_back().undominated.reset(width);
      nodes_.back().coverage.reset(width);
    }
    Node<W>& root = nodes_[root_depth_];
    root.remaining = size - root_depth_;
    if (const PartialMatch* start = job_.start) {
      match_ = start->match;
      root.set_shape(*start->shape);
      root.undominated.assign_range(0, start->undominated_count);
      for (unsigned cell = 0; cell < root.cell_count; ++cell)
        root.cells[cell].copy(&start->cells[cell * width]);
      return;
    }
    const Vertex order = job_.links->order();
    root.set_shape(job_.plan->table->root());
    root.undominated.assign_range(0, job_.plan->dominating ? order : 0);
    for (unsigned cell = 0; cell < root.cell_count; ++cell) {
      root.cells[cell].assign_range(job_.first_candidate, order);
    }
    for (const Branch& branch : job_.settled) root.cells[branch.cell].erase(branch.vertex);
  }

  DOMPAT_INLINE bool explore(unsigned depth) {
    if (depth == split_depth_ && depth > 0 && !run_->claim_subtree()) return false;
    ++run_->nodes_at_depth[depth];
    Node<W>& node = nodes_[depth];
    return node.remaining == 2 && !job_.plan->keeps_connected ? finish_with_two(node, depth)
                                                              : bound_and_branch(node, depth);
  }

  bool bound_and_branch(Node<W>& node, unsigned depth) {
    const Word* connectors = nullptr;
    if (job_.plan->keeps_connected && depth > 0) {
      connectors = connectivity_.apply(chosen(depth), node);
      count_cells(node);
    }
    if (node.remaining == 1) return finish_with_one(node, depth);

    const bool survives =
        bounds_.survives(node, depth > root_depth_ ? &nodes_[depth - 1] : nullptr);
    if (run_->spend(bounds_.work)) return true;
    if (!survives) return false;
    if (probe_refutes(node)) return false;
    branching_.choose(node, bounds_, connectors);
    run_->work += branching_.work;
    if (W == any_width && narrows_first(node, depth))
      return search_narrowed(node, depth, job_.tuning->merging_work);
    return try_branches(node, depth);
  }

  /// In very wide rows, a sample of vertices that could have been merged says little, and a single
  /// branch that it lets through can cost more than narrowing. That holds even if rows stay as
  /// wide.
  bool narrows_first(const Node<W>& node, unsigned depth) const {
    const std::size_t width = matrices_.links.width;
    return job_.tuning->narrowing && node.remaining == 4 && depth > root_depth_ &&
           depth >= split_depth_ && 8 * node.branches.size() >= width * width;
  }

  DOMPAT_INLINE bool probe_refutes(const Node<W>& node) {
    constexpr int most_branches = 30;
    if (!bounds_.is_light || !job_.plan->assigns_roles || !job_.tuning->probing ||
        bounds_.tally.smallest_need().size > most_branches) {
      return false;
    }
    // A probe knows no twins, and each edge of a matching multiplies what they would save.
    const bool is_matching = job_.plan->outline.degrees == Mask{1} << 1U;
    if (is_matching && node.remaining > job_.tuning->max_probed_matching) return false;
    const bool refuted = probe_.refutes(node, bounds_.tally, job_.tuning->probe_work);
    run_->work += probe_.work;
    return refuted;
  }

  /// The test that spares most branches of a node their child.
  enum class Preview : unsigned char { none, look_ahead, sample };

  DOMPAT_INLINE Preview prepare_preview(const Node<W>& node) {
    const Tuning& tuning = *job_.tuning;
    if (!node.has_coverage) return Preview::none;
    if (node.remaining == 3 && tuning.look_ahead) {
      look_ahead_.enter_node();
      return Preview::look_ahead;
    }
    if (node.remaining == 4 && tuning.sampling && node.branches.size() >= 3 &&
        node.undominated.size() >= tuning.min_sample) {
      sample_.enter_node(node, bounds_.candidates);
      return Preview::sample;
    }
    return Preview::none;
  }

  DOMPAT_INLINE bool passes(Preview preview, Node<W>& node, Branch branch) {
    if (preview == Preview::none) return true;
    const bool samples = preview == Preview::sample;
    const bool passed =
        samples ? sample_.may_succeed(node, branch) : look_ahead_.may_succeed(node, branch);
    run_->work += samples ? std::exchange(sample_.work, 0) : look_ahead_.work;
    return passed;
  }

  /// Exclusion: once a branch is exhausted, every match that takes its vertex from its cell has
  /// been seen, so the later branches go without it. Each set is thus visited once.
  bool try_branches(Node<W>& node, unsigned depth) {
    const std::uint64_t work_at_entry = run_->work;
    const Preview preview = prepare_preview(node);
    std::shared_ptr<const VertexClasses> orbits;
    for (std::size_t index = 0; index < node.branches.size(); ++index) {
      const Branch branch = node.branches[index].branch;
      if (!node.cells[branch.cell].has(branch.vertex)) continue;
      node.cells[branch.cell].erase(branch.vertex);
      const std::uint64_t work_before = run_->work;
      const bool has_child = passes(preview, node, branch) && descend(node, depth, branch);
      if (!has_child && run_->work - work_before < job_.tuning->twin_work) continue;
      if (has_child ? explore(depth + 1) : run_->spend(0)) return true;
      note_settled(depth, branch);

      // Above the depth at which threads divide the work, they cannot know what it has cost, and
      // must still build the same tree.
      const std::uint64_t spent =
          depth < split_depth_ ? Tickets::unlimited : run_->work - work_at_entry;
      if (spent < job_.tuning->twin_work) continue;
      // The twins of a branch that died at once cost less to try than to find.
      if (depth >= split_depth_ && run_->work - work_before < job_.tuning->twin_work / 16) continue;
      const std::uint64_t ahead = exclude_symmetric(node, depth, index, spent, orbits);
      const bool may_narrow = depth > 0 && depth >= split_depth_ && (!orbits || orbits->only_twins);
      if (may_narrow && narrowing_pays(node, depth, ahead))
        return search_narrowed(node, depth, ahead);
    }
    return false;
  }

  /// Strikes out the images of the branch that has just failed, and returns an estimate of the work
  /// that the node has ahead. Orbits are computed once that is more than they cost.
  [[gnu::noinline]] std::uint64_t exclude_symmetric(Node<W>& node, unsigned depth,
                                                    std::size_t index, std::uint64_t spent,
                                                    std::shared_ptr<const VertexClasses>& orbits) {
    std::size_t done = index + 1;
    if (job_.wants_one_match && job_.tuning->twin_exclusion) {
      exclude_twins(node, index, chosen(depth), matrices_, [&](Branch twin) {
        exclude(node, depth, twin);
        ++done;
      });
    }
    const std::uint64_t ahead =
        std::min(spent / done, Word{1} << 32U) * (node.branches.size() - done);
    std::size_t first = index;
    if (!orbits) {
      const std::uint64_t order = job_.links->order();
      if (job_.symmetry == nullptr || !job_.tuning->orbit_exclusion ||
          ahead <= job_.tuning->orbit_work * order * order)
        return ahead;
      orbits = job_.symmetry->orbits_fixing(chosen(depth));
      first = 0;
    }
    for (; first <= index; ++first)
      exclude_orbit(node, depth, node.branches[first].branch, *orbits);
    return ahead;
  }

  /// Orbit exclusion: an automorphism that fixes the chosen vertices maps matches to matches. If
  /// none takes v from this cell, none takes an image of v either.
  [[gnu::noinline]] void exclude_orbit(Node<W>& node, unsigned depth, Branch failed,
                                       const VertexClasses& orbits) {
    for (Vertex v = orbits.next[failed.vertex]; v != failed.vertex; v = orbits.next[v]) {
      exclude(node, depth, {v, failed.cell});
    }
  }

  VertexSet<W> candidates_and_chosen(const Node<W>& node, unsigned depth) const {
    VertexSet<W> vertices = matrices_.links.empty_set();
    node.gather_candidates(vertices);
    for (const Vertex v : chosen(depth)) vertices.insert(v);
    return vertices;
  }

  bool narrowing_pays(const Node<W>& node, unsigned depth, std::uint64_t ahead) const {
    if (W == 1 || !job_.tuning->narrowing || ahead <= job_.tuning->narrowing_work) return false;
    const int order = std::max(candidates_and_chosen(node, depth).size(), node.undominated.size());
    return Narrowing::pays(job_, order, ahead);
  }

  [[gnu::noinline]] bool search_narrowed(const Node<W>& node, unsigned depth, std::uint64_t ahead) {
    std::array<const Word*, max_cells> cells{};
    std::copy_n(node.cells.begin(), node.cell_count, cells.begin());
    return narrowing_.search(job_,
                             {node.shape,
                              depth,
                              &match_,
                              candidates_and_chosen(node, depth),
                              node.undominated,
                              {cells.data(), node.cell_count},
                              ahead},
                             *run_);
  }

  [[gnu::noinline]] void exclude(Node<W>& node, unsigned depth, Branch branch) {
    if (!node.cells[branch.cell].has(branch.vertex)) return;
    node.cells[branch.cell].erase(branch.vertex);
    note_settled(depth, branch);
  }

  void note_settled(unsigned depth, Branch branch) {
    if (depth == 0) settle(branch, run_->count);
  }

  /// Returns whether each cell holds what every completion takes from it.
  DOMPAT_INLINE bool count_cells(const Node<W>& node) {
    const int* least = node.shape->least_sizes.data();
    int shortfall = 0;
    for (unsigned cell = 0; cell < node.cell_count; ++cell)
      shortfall |= (bounds_.tally.size[cell] = node.cells[cell].size()) - least[cell];
    return shortfall >= 0;
  }

  /// Builds the child, and returns false if its cells are plainly too small.
  DOMPAT_INLINE bool descend(Node<W>& node, unsigned depth, Branch branch) {
    choose(depth, branch.vertex, node.shape->cells[branch.cell]);
    const Step& step = job_.plan->table->step(*node.shape, branch.cell, node.spare_step);
    Node<W>& child = nodes_[depth + 1];
    child.remaining = node.remaining - 1;
    child.set_shape(*step.shape);
    const Word* covered = matrices_.covers[branch.vertex];
    child.undominated.assign([&](auto at) { return at(node.undominated) & ~at(covered); });
    const Word* row = matrices_.links[branch.vertex];
    VertexSet<W>* cell = child.cells.data();
    for (const CellSource source : step.sources) {
      const Word* parent = node.cells[source.parent];
      cell->assign([&](auto at) { return at(parent) & linked(at(row), source.link); });
      if (node.shape->shares_vertices) cell->erase(branch.vertex);
      ++cell;
    }
    run_->work += 5 + 2 * child.cell_count;
    return child.remaining < 2 || count_cells(child);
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
    return keep_dominators(node.cells.front(), node.undominated, matrices_.links.empty_set(),
                           matrices_.dominators) &&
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
  Matrices<W> matrices_;
  unsigned root_depth_ = 0;
  unsigned split_depth_ = 0;  ///< 0 if the search is not shared
  std::vector<Node<W>> nodes_;
  Match match_{};
  Bounds<W> bounds_;
  Connectivity<W> connectivity_;
  Branching<W> branching_;
  LookAhead<W> look_ahead_;
  Sample<W> sample_;
  Probe<W> probe_;
  LastPair<W> last_pair_;
  Narrowing narrowing_;
};

}  // namespace dompat::search::DOMPAT_LEVEL
