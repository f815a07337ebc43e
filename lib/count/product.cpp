#include "count/product.hpp"

#include <algorithm>

#include "methods/problem/pieces.hpp"

namespace dompat::count {

std::optional<Product> Product::of(Task& task, Vertex most) {
  if (!task.means.switches.count_products || task.kind == Kind::graph ||
      task.instance().traits.connected) {
    return std::nullopt;
  }
  const std::vector<std::vector<Vertex>> pieces = methods::pieces_of(task.instance().graph);
  if (pieces.size() < 2) return std::nullopt;
  return Product(task, pieces, most);
}

Product::Product(Task& task, const std::vector<std::vector<Vertex>>& pieces, Vertex most)
    : task_(task),
      side_(task.means.sides.of(task.kind, task.question.dominating)),
      window_{most, most + 1} {
  for (std::vector<Vertex> piece : pieces) {
    std::ranges::sort(piece);
    Graph graph = methods::induced_subgraph(task.instance().graph, piece);
    factors_.push_back({std::move(piece), std::move(graph)});
  }
  if (!find_minima()) return;
  for (Factor& factor : factors_) count_factor(factor);
}

bool Product::find_minima() {
  if (!task_.question.dominating) return true;
  Vertex slack = window_.most;
  for (Factor& factor : factors_) {
    methods::Meter(task_.deadline).check_time();
    const GraphView graph(factor.graph);
    side_.solver->load(graph);
    const Decision smallest = side_.solver->decide(
        graph, side_.question.asking_for(Wanted::first, slack), task_.deadline, nullptr);
    if (smallest.answer == Answer::undecided) throw methods::OutOfTime();
    if (smallest.answer == Answer::no) return false;
    factor.lowest = side_.order(smallest.target);
    slack -= factor.lowest;
  }
  window_.terms = slack + 1;
  return true;
}

void Product::count_factor(Factor& factor) {
  methods::Meter(task_.deadline).check_time();
  const GraphView graph(factor.graph);
  Question question = side_.question.asking_for(Wanted::first, factor.lowest + window_.terms - 1);
  question.min_order = factor.lowest;
  std::vector<MemberCount> counts;
  side_.solver->load(graph);
  if (side_.solver->count_members(graph, question, {.minimal = task_.minimal}, task_.deadline,
                                  counts) == Answer::undecided) {
    throw methods::OutOfTime();
  }
  if (!question.dominating) factor.matches = Polynomial::of_empty_set();
  for (const auto& [member, copies] : counts) factor.matches.add(side_.order(member), copies);
}

Polynomial Product::count() const {
  return task_.metered(methods::Meter::unlimited, [&](methods::Meter& meter) {
    Polynomial product = Polynomial::of_empty_set();
    for (const Factor& factor : factors_) {
      Polynomial next;
      next.add_product(factor.matches, product, window_, meter);
      product = std::move(next);
    }
    return product;
  });
}

std::optional<Circuit::Node> Product::gather(Circuit& circuit) const {
  const std::uint64_t limit = tuning::max_held_vertices + 16 * std::uint64_t{task_.host.order()};
  std::uint64_t held = 0;
  for (const Factor& factor : factors_) {
    held += window_.terms / 64;  // the sizes of a product
    for (Vertex size = factor.matches.lowest(); size < factor.matches.end(); ++size) {
      const std::uint64_t sets = factor.matches.at(size).small().value_or(limit);
      held += std::min(sets, limit) * size;
      if (held >= limit) return std::nullopt;
    }
  }
  methods::Meter meter(task_.deadline);
  Circuit::Node so_far = Circuit::empty_set;
  Polynomial sizes = Polynomial::of_empty_set();
  for (const Factor& factor : factors_) {
    const Circuit::Node part = gather_factor(factor, circuit);
    const Circuit::Node both = circuit.add_node();
    circuit.add_arc(both, so_far, part);
    Polynomial next;
    next.add_product(factor.matches, sizes, window_, meter);
    sizes = std::move(next);
    circuit.set_sizes(both, sizes);
    so_far = both;
  }
  return so_far;
}

Circuit::Node Product::gather_factor(const Factor& factor, Circuit& circuit) const {
  const Circuit::Node node = circuit.add_node();
  circuit.set_sizes(node, factor.matches);
  std::vector<Vertex> set;
  const CopyVisitor keep = [&](std::span<const Vertex> copy) {
    set.clear();
    for (const Vertex v : copy) set.push_back(factor.vertices[v]);
    circuit.add_arc(node, circuit.add_set(set), Circuit::empty_set);
    return true;
  };
  const GraphView graph(factor.graph);
  side_.solver->load(graph);
  for (Vertex size = std::max(factor.matches.lowest(), 1U); size < factor.matches.end(); ++size) {
    if (factor.matches.has(size) &&
        side_.solver->list_member(graph, side_.question, members_below(side_.pattern, size),
                                  task_.minimal, task_.deadline, keep) == Answer::undecided) {
      throw methods::OutOfTime();
    }
  }
  return node;
}

}  // namespace dompat::count
