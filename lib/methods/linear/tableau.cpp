#include "methods/linear/tableau.hpp"

#include <algorithm>
#include <cmath>

#include "methods/problem/random_generator.hpp"

namespace dompat::methods {
namespace {

constexpr float tolerance = 1e-3F;

}  // namespace

Tableau::Tableau(const Assignment& assignment, Vertex order)
    : order_(order),
      stride_((order + lanes - 1) / lanes),
      costs_(stride_),
      places_(std::size_t{2} * order) {
  RandomGenerator random;
  for (Vertex v = 0; v < order; ++v) {
    column_variable_.push_back(v);
    places_[v].index = static_cast<std::uint16_t>(v);
    // Equal costs would tie in nearly every pivot.
    put(costs_.data(), v, 1 + static_cast<float>(random.below(1024)) * 2e-7F);
    if (!assignment.waits(v)) continue;
    places_[order + v] = {static_cast<std::uint16_t>(values_.size()), true};
    row_variable_.push_back(order + v);
    cells_.resize(cells_.size() + stride_);
    assignment.around(v, [&](Vertex w) { put(row(values_.size()), w, 1); });
    values_.push_back(-1);
  }
}

void Tableau::drop_row(std::size_t index) {
  const std::size_t last = values_.size() - 1;
  if (index != last) std::copy_n(row(last), width(), row(index));
  values_[index] = values_[last];
  row_variable_[index] = row_variable_[last];
  places_[row_variable_[index]].index = static_cast<std::uint16_t>(index);
  values_.pop_back();
  row_variable_.pop_back();
  cells_.resize(last * stride_);
}

void Tableau::drop_column(std::size_t index) {
  const std::size_t last = column_variable_.size() - 1;
  const auto shift = [&](Lanes* cells) {
    put(cells, index, entry(cells, last));
    put(cells, last, 0);
  };
  for (std::size_t i = 0; i < values_.size(); ++i) shift(row(i));
  shift(costs_.data());
  column_variable_[index] = column_variable_[last];
  places_[column_variable_[index]].index = static_cast<std::uint16_t>(index);
  column_variable_.pop_back();
}

void Tableau::update(const Assignment& assignment) {
  for (const Vertex v : assignment.served) {
    Place& place = places_[order_ + v];
    place.is_spent = true;
    if (place.is_row) drop_row(place.index);
  }
  for (const Vertex v : assignment.decided) {
    Place& place = places_[v];
    const bool is_in = assignment.choice(v) == Choice::in;
    place.is_spent = true;
    if (place.is_row) {
      values_[place.index] -= is_in ? 1 : 0;  // From here on it must be zero.
      continue;
    }
    for (std::size_t i = 0; is_in && i < values_.size(); ++i)
      values_[i] += entry(row(i), place.index);
    if (is_in) objective_ += entry(costs_.data(), place.index);
    drop_column(place.index);
  }
}

/// The steepest edge.
std::size_t Tableau::leaving_row() const {
  std::size_t best = values_.size();
  float steepest = 0;
  for (std::size_t i = 0; i < values_.size(); ++i) {
    const float value = values_[i];
    if (value > -tolerance && (value < tolerance || !places_[row_variable_[i]].is_spent)) continue;
    Lanes squares{};
    for (std::size_t j = 0; j < width(); ++j) squares += row(i)[j] * row(i)[j];
    const float slope = value * value / (1 + (squares[0] + squares[1]) + (squares[2] + squares[3]));
    if (!(slope > steepest)) continue;
    steepest = slope;
    best = i;
  }
  return best;
}

/// The ratio test. Its slack favours large pivots, which keep the rounding errors small.
std::size_t Tableau::entering_column(std::size_t leaving) const {
  const float sign = values_[leaving] < 0 ? 1 : -1;
  Lanes most{};
  Lanes where{};
  for (std::size_t j = 0; j < width(); ++j) {
    const Lanes cells = sign * row(leaving)[j];
    const Lanes ratios = cells > tolerance ? cells / (costs_[j] + 2e-4F) : Lanes{};
    where = ratios > most ? Lanes{} + static_cast<float>(j) : where;
    most = ratios > most ? ratios : most;
  }
  std::size_t lane = 0;
  for (std::size_t other = 1; other < lanes; ++other)
    lane = most[other] > most[lane] ? other : lane;
  return most[lane] > 0 ? static_cast<std::size_t>(where[lane]) * lanes + lane
                        : column_variable_.size();
}

void Tableau::pivot(std::size_t leaving, std::size_t entering) {
  const std::size_t count = width();
  Lanes* const source = row(leaving);
  const float scale = -1 / entry(source, entering);
  put(source, entering, -1);
  for (std::size_t j = 0; j < count; ++j) source[j] *= scale;
  const float value = values_[leaving] *= scale;
  // With one less in that cell, adding the row also replaces the column.
  const float own = entry(source, entering);
  put(source, entering, own - 1);
  const auto substitute = [&](Lanes* cells, float& constant) {
    const float factor = entry(cells, entering);
    if (std::abs(factor) < 1e-6F) return;
    for (std::size_t j = 0; j < count; ++j) cells[j] += factor * source[j];
    constant += factor * value;
  };
  for (std::size_t i = 0; i < values_.size(); ++i) {
    if (i != leaving) substitute(row(i), values_[i]);
  }
  substitute(costs_.data(), objective_);
  put(source, entering, own);
  for (std::size_t j = 0; j < count; ++j) costs_[j] = costs_[j] > 0 ? costs_[j] : Lanes{};

  std::swap(row_variable_[leaving], column_variable_[entering]);
  Place& now_row = places_[row_variable_[leaving]];
  Place& now_column = places_[column_variable_[entering]];
  now_row = {static_cast<std::uint16_t>(leaving), true, now_row.is_spent};
  now_column = {static_cast<std::uint16_t>(entering), false, now_column.is_spent};
  if (now_row.is_spent) drop_row(leaving);
  if (now_column.is_spent) drop_column(entering);
}

void Tableau::solve(float limit, Meter& meter) {
  for (std::size_t left = 3 * values_.size(); left > 0 && objective_ <= limit; --left) {
    meter.spend(100 + cells() / 6);
    const std::size_t leaving = leaving_row();
    if (leaving == values_.size()) break;
    const std::size_t entering = entering_column(leaving);
    if (entering == column_variable_.size()) break;
    pivot(leaving, entering);
  }
}

}  // namespace dompat::methods
