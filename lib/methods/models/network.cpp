#include "methods/models/network.hpp"

#include <algorithm>

#include "methods/integer/tuning.hpp"

namespace dompat::methods::models {
namespace {
namespace tuning = integer::tuning;

/// Minimum cuts by augmenting paths. Those are sought from the sinks, so the cut lies near them.
class CutFinder {
 public:
  using Node = Network::Node;

  CutFinder(const Network& network, std::span<const double> values, Meter& meter)
      : network_(network),
        meter_(meter),
        steps_(network.order()),
        flows_(network.arcs.size()),
        visits_(network.order()),
        is_source_(network.order()) {
    is_source_[0] = true;
    for (std::uint32_t arc = 0; arc < network.arcs.size(); ++arc) {
      capacities_.push_back(values[network.column_of(arc)] + tuning::creeping_flow);
      if (capacities_.back() > tuning::tolerance) open_arc(arc);
    }
    meter.spend(20 * (network.order() + network.arcs.size()));
  }

  /// The arcs that enter some set around the sinks, if they carry less than the demand.
  std::optional<std::vector<integer::Cell>> cut_around(std::span<const Node> sinks, double demand) {
    if (std::ranges::any_of(sinks, [&](Node sink) { return is_source_[sink]; }))
      return std::nullopt;
    double missing = demand;
    // Mostly the wide arcs are enough, and the creeping flow would take a path for each drop.
    for (const double least_room : {tuning::wide_room, tuning::tolerance}) {
      while (missing > tuning::min_violation && find_path(sinks, least_room))
        missing -= augment(missing);
    }
    for (const std::uint32_t arc : used_) flows_[arc] = 0;
    used_.clear();
    // What reaches a node in full can start there from now on.
    if (sinks.size() == 1 && demand > 1 - tuning::tolerance) is_source_[sinks.front()] = true;
    if (missing <= tuning::min_violation) return std::nullopt;
    return take_cut();
  }

 private:
  /// Against the flow: from an arc's head to its tail, or back along one that carries some.
  struct Step {
    std::uint32_t arc;
    bool is_forward;
  };

  struct Visit {
    std::uint64_t search = 0;
    std::optional<Step> step = {};  ///< that led here
  };

  void open_arc(std::uint32_t arc) {
    steps_[network_.arcs[arc].head].push_back({arc, true});
    steps_[network_.arcs[arc].tail].push_back({arc, false});
  }

  double room(Step step) const {
    return step.is_forward ? capacities_[step.arc] - flows_[step.arc] : flows_[step.arc];
  }

  Node end_of(Step step, bool is_far) const {
    return step.is_forward == is_far ? network_.arcs[step.arc].tail : network_.arcs[step.arc].head;
  }

  /// The path then starts at the queue's last node.
  bool find_path(std::span<const Node> sinks, double least_room) {
    ++search_;
    queue_.assign(sinks.begin(), sinks.end());
    for (const Node sink : sinks) visits_[sink] = {search_};
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      meter_.spend(10 + 5 * steps_[queue_[next]].size());
      for (const Step step : steps_[queue_[next]]) {
        const Node node = end_of(step, true);
        if (visits_[node].search == search_ || room(step) <= least_room) continue;
        visits_[node] = {search_, step};
        queue_.push_back(node);
        if (is_source_[node]) return true;
      }
    }
    return false;
  }

  double augment(double amount) {
    std::vector<Step> path;
    for (auto step = visits_[queue_.back()].step; step; step = visits_[end_of(*step, false)].step) {
      amount = std::min(amount, room(*step));
      path.push_back(*step);
    }
    for (const Step step : path) {
      flows_[step.arc] += step.is_forward ? amount : -amount;
      used_.push_back(step.arc);
    }
    return amount;
  }

  /// Widens the cut's arcs, so that later cuts lie elsewhere.
  std::vector<integer::Cell> take_cut() {
    std::vector<integer::Cell> cells;
    for (const Node node : queue_) {
      meter_.spend(10 * network_.entering[node].size());
      for (const std::uint32_t arc : network_.entering[node]) {
        if (visits_[network_.arcs[arc].tail].search == search_) continue;
        cells.push_back({network_.column_of(arc), 1});
        if (capacities_[arc] <= tuning::tolerance) open_arc(arc);
        capacities_[arc] = 1;
      }
    }
    std::ranges::sort(cells, {}, &integer::Cell::index);
    return cells;
  }

  const Network& network_;
  Meter& meter_;
  std::vector<std::vector<Step>> steps_;
  std::vector<double> capacities_;
  std::vector<double> flows_;
  std::vector<std::uint32_t> used_;
  std::vector<Visit> visits_;
  std::vector<bool> is_source_;
  std::vector<Node> queue_;
  std::uint64_t search_ = 0;
};

}  // namespace

std::vector<integer::Row> directed_cuts(const Network& network, std::span<const double> values,
                                        Meter& meter) {
  CutFinder finder(network, values, meter);
  std::vector<integer::Row> rows;
  const auto cut_around_nodes = [&](double least, double beyond) {
    for (Network::Node node = 1; node < network.order(); ++node) {
      if (values[node] < least || values[node] >= beyond) continue;
      if (auto cells = finder.cut_around({&node, 1}, values[node])) {
        cells->insert(cells->begin(), {node, -1});
        rows.push_back({std::move(*cells), 0});
      }
    }
  };
  // The whole nodes go first, since they then serve as sources for all other searches.
  cut_around_nodes(1 - tuning::tolerance, 2);
  for (const std::vector<Network::Node>& group : network.groups) {
    if (auto cells = finder.cut_around(group, 1)) rows.push_back({std::move(*cells), 1});
  }
  cut_around_nodes(tuning::min_cut_node_value, 1 - tuning::tolerance);
  return rows;
}

}  // namespace dompat::methods::models
