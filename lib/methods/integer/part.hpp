#pragma once

#include "methods/integer/minimiser.hpp"
#include "methods/integer/neighbourhoods.hpp"
#include "methods/integer/presolve.hpp"
#include "methods/integer/tree.hpp"
#include "methods/problem/forest.hpp"

namespace dompat::methods::integer {

/// Branch and cut on a programme that presolve cannot split. It first tightens the root's
/// relaxation with cuts, and then searches the tree and the incumbent's neighbourhoods in turn.
/// Once reduced costs have fixed many columns, it hands the rest to a new Minimiser.
class Part {
 public:
  Part(Subprogramme subprogramme, const Setting& setting);

  /// Goes on until a bound moves or the meter is used up.
  void advance(Cost limit, Meter& meter);

  Cost lower() const { return lower_; }
  Cost upper() const { return incumbent_.cost; }
  bool is_finished() const { return lower_ > incumbent_.limit; }
  bool divides_work() const;
  /// In the columns of the programme that this is a part of.
  void append_solution(Solution& solution) const;

 private:
  struct Root {
    Root(const Programme& programme, std::size_t max_bytes, Meter& meter)
        : domain(programme, meter), relaxation(programme, max_bytes, meter) {}

    Domain domain;
    Relaxation relaxation;
    std::optional<DualBound> bound;
    std::vector<double> objectives;  ///< after each round of cuts
    Neighbourhoods neighbourhoods;
    std::optional<Forest<Tree>> forest;
    std::uint64_t cutting_work = 0;
    std::uint64_t tree_work = 0;
    std::uint64_t neighbourhood_work = 0;
  };

  bool wants_restart(const Root& root) const;
  bool wants_neighbourhood(const Root& root) const;
  void step(Meter& meter);
  void raise(Cost bound);
  void cut(Root& root, Meter& meter);
  bool add_cuts(Root& root, Meter& meter) const;
  void search_neighbourhood(Root& root, Meter& meter);
  void search_forest(Root& root, Forest<Tree>& forest, Meter& meter);

  Programme programme_;
  std::vector<Column> origins_;
  Setting setting_;
  Cost lower_ = 0;
  Incumbent incumbent_;
  std::unique_ptr<Root> root_;
  std::unique_ptr<Minimiser> rest_;
};

}  // namespace dompat::methods::integer
