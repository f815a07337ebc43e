// As in counting, the search and the tables take turns. A copy that has been handed over cannot be
// taken back, so the search holds its copies until it is done, or has shown itself productive. All
// of that goes by counted work on one thread, so the order of a list is always the same.
#include "count/listing.hpp"

#include <algorithm>

#include "count/copy_search.hpp"
#include "count/dominator_search.hpp"
#include "count/product.hpp"
#include "count/tables.hpp"
#include "count/witness.hpp"

namespace dompat::count {
namespace {

class Listing {
 public:
  Listing(Task& task, unsigned member, const CopyVisitor& visit)
      : task_(task), member_(member), size_(task.order(member)), visit_(visit) {}

  void run() {
    std::uint64_t turn = task_.first_turn(size_);
    if (search(turn) || multiply()) return;
    Tables tables(task_.instance(), task_.means.switches,
                  {.least = size_, .most = size_, .minimal = task_.minimal, .keeps_sets = true});
    while (!task_.metered(tables.share_of(turn),
                          [&](auto& meter) { return tables.take_turn(meter); })) {
      if (productive_ && (!tables.is_promising(turn) || turn > tuning::productive_patience)) {
        tables.give_up();
        take_turn(*productive_, methods::Meter::unlimited);
        return;
      }
      turn = task_.next_turn(turn, tables.has_given_up(), /*for_list=*/true);
      if (search(turn)) return;
    }
    retrace(tables.circuit(), tables.root());
  }

 private:
  enum class Searcher : unsigned char { of_member, of_minimal_sets };

  /// Returns whether the list has been handed over.
  bool search(std::uint64_t turn) {
    return (task_.uses_dominator_search(/*for_list=*/true) &&
            take_turn(Searcher::of_minimal_sets, turn)) ||
           (task_.uses_member_search() && take_turn(Searcher::of_member, turn));
  }

  bool take_turn(Searcher searcher, std::uint64_t turn) {
    if (turn == methods::Meter::unlimited) return walk(searcher, turn, visit_);
    std::vector<Vertex> held;
    std::size_t copies = 0;
    const bool has_ended = walk(searcher, turn, [&](std::span<const Vertex> copy) {
      held.insert(held.end(), copy.begin(), copy.end());
      ++copies;
      return held.size() < tuning::max_held_vertices;
    });
    if (held.size() >= tuning::max_held_vertices) {
      productive_ = productive_.value_or(searcher);
      return false;
    }
    for (std::size_t i = 0; has_ended && i < copies; ++i) {
      if (!visit_(std::span(held).subspan(i * size_, size_))) break;
    }
    return has_ended;
  }

  bool walk(Searcher searcher, std::uint64_t turn, const CopyVisitor& visit) {
    return task_.metered(turn, [&](methods::Meter& meter) {
      if (searcher == Searcher::of_member) return list_by_search(task_, member_, meter, visit);
      return DominatorSearch(task_.instance().graph, task_.kind, /*minimal=*/true, size_, size_)
          .list(meter, visit);
    });
  }

  bool multiply() {
    const std::optional<Product> product = Product::of(task_, size_);
    if (!product) return false;
    Circuit circuit(task_.host.order());
    const std::optional<Circuit::Node> root = product->gather(circuit);
    if (root) retrace(circuit, *root);
    return root.has_value();
  }

  void retrace(const Circuit& circuit, Circuit::Node root) {
    methods::Meter meter(task_.deadline);
    Witness witness;
    circuit.retrace(root, size_, meter, [&](std::span<const Vertex> set) {
      witness.assign(set.begin(), set.end());
      put_in_order(task_, witness, meter);
      return visit_(witness);
    });
    task_.means.statistics[MethodId::counting].work += meter.work();
  }

  Task& task_;
  unsigned member_;
  Vertex size_;
  const CopyVisitor& visit_;
  std::optional<Searcher> productive_;
};

}  // namespace

void list_member(Task& task, unsigned member, const CopyVisitor& visit) {
  Listing(task, member, visit).run();
}

}  // namespace dompat::count
