#include "methods/integer/presolve.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "methods/integer/domain.hpp"
#include "methods/integer/dominated.hpp"
#include "methods/integer/tuning.hpp"
#include "methods/problem/disjoint_sets.hpp"

namespace dompat::methods::integer {
namespace {

/// A value under which propagation fails is ruled out. Only a column that harms some row can fail
/// as a 1, and a 0 seldom fails in any other.
void probe(Domain& domain, Meter& meter) {
  const Programme& programme = domain.programme();
  const std::uint64_t end =
      meter.work() + tuning::probing_work_per_cell * count_cells(programme.rows);
  std::vector<Column> columns;
  for (Column column = 0; column < programme.width(); ++column) {
    if (std::ranges::any_of(domain.cells_of(column), [](Cell cell) { return cell.factor < 0; }))
      columns.push_back(column);
  }
  std::ranges::stable_sort(columns, std::greater<>(),
                           [&](Column column) { return domain.cells_of(column).size(); });
  for (const Column column : columns) {
    if (meter.work() > end) return;
    for (const bool value : {true, false}) {
      if (!domain.is_open(column) || domain.has_failed()) break;
      const std::size_t length = domain.trail().size();
      if (domain.try_fix({column, value}, meter)) {
        domain.undo_to(length);
      } else {
        domain.fix({column, !value}, meter);
      }
    }
  }
}

/// The open columns, and the rows that can still fail. Appends the origins of the ones.
Subprogramme remainder(const Domain& domain, std::span<const Column> origins, Solution& ones,
                       Meter& meter) {
  const Programme& programme = domain.programme();
  Subprogramme rest;
  std::vector<Column> renamed(programme.width());
  for (Column column = 0; column < programme.width(); ++column) {
    if (domain.is_one(column)) ones.push_back(origins[column]);
    if (!domain.is_open(column)) continue;
    renamed[column] = rest.programme.width();
    rest.programme.costs.push_back(programme.costs[column]);
    rest.origins.push_back(origins[column]);
  }
  Row shorter;
  for (const Row& row : programme.rows) {
    shorter.cells.clear();
    shorter.least = row.least;
    for (const Cell& cell : row.cells) {
      if (domain.is_open(cell.index)) shorter.cells.push_back({renamed[cell.index], cell.factor});
      if (domain.is_one(cell.index)) shorter.least -= cell.factor;
    }
    meter.spend(50 + 6 * row.cells.size());
    if (shorter.need() <= 0) continue;
    shorter.saturate();
    rest.programme.rows.push_back(shorter);
  }
  return rest;
}

std::vector<Subprogramme> split(Subprogramme whole) {
  const Column width = whole.programme.width();
  DisjointSets sets(width);
  for (const Row& row : whole.programme.rows) {
    for (const Cell& cell : row.cells) sets.unite(row.cells.front().index, cell.index);
  }
  std::vector<Subprogramme> parts;
  std::vector<std::size_t> part_of_leader(width, width);
  std::vector<Column> renamed(width);
  for (Column column = 0; column < width; ++column) {
    std::size_t& part = part_of_leader[sets.leader_of(column)];
    if (part == width) {
      part = parts.size();
      parts.emplace_back();
    }
    renamed[column] = parts[part].programme.width();
    parts[part].programme.costs.push_back(whole.programme.costs[column]);
    parts[part].origins.push_back(whole.origins[column]);
  }
  for (Row& row : whole.programme.rows) {
    Subprogramme& part = parts[part_of_leader[sets.leader_of(row.cells.front().index)]];
    for (Cell& cell : row.cells) cell.index = renamed[cell.index];
    part.programme.rows.push_back(std::move(row));
  }
  std::erase_if(parts, [](const Subprogramme& part) { return part.programme.rows.empty(); });
  std::ranges::stable_sort(parts, {}, [](const Subprogramme& part) { return part.origins.size(); });
  return parts;
}

}  // namespace

Presolved presolve(const Programme& programme, std::vector<Fixing> fixings, bool simplifies,
                   Meter& meter) {
  Presolved result;
  Subprogramme rest{{}, std::vector<Column>(programme.width())};
  std::iota(rest.origins.begin(), rest.origins.end(), 0);
  for (unsigned pass = 0;; ++pass) {
    Domain domain(pass == 0 ? programme : rest.programme, meter);
    for (const Fixing& fixing : fixings) domain.fix(fixing, meter);
    if (simplifies && pass < tuning::probing_passes) probe(domain, meter);
    if (domain.has_failed()) return {.is_infeasible = true};
    const std::size_t decided = domain.trail().size();
    rest = remainder(domain, rest.origins, result.ones, meter);
    if (!simplifies) break;
    drop_dominated_rows(rest.programme, meter);
    if (pass > 0 && decided * tuning::columns_per_gain <= rest.origins.size()) break;
    fixings = dominated_columns(rest.programme, meter);
  }
  if (simplifies) {
    result.parts = split(std::move(rest));
  } else if (!rest.programme.rows.empty()) {
    result.parts.push_back(std::move(rest));
  }
  return result;
}

}  // namespace dompat::methods::integer
