#pragma once

#include <memory>

#include "methods/integer/programme.hpp"

namespace dompat::methods::integer {

/// Values for some columns, with all that single rows then force. They can be taken back.
class Domain {
 public:
  /// The programme must outlive the domain and its copies.
  Domain(const Programme& programme, Meter& meter);

  const Programme& programme() const { return *programme_; }
  std::span<const Cell> cells_of(Column column) const { return (*columns_)[column]; }

  bool is_open(Column column) const { return values_[column] == open; }
  bool is_one(Column column) const { return values_[column] == 1; }
  /// Whether some row can no longer be satisfied.
  bool has_failed() const { return has_failed_; }
  /// The decided columns, in the order in which that happened.
  std::span<const Column> trail() const { return trail_; }
  std::vector<Fixing> fixings() const;
  Solution ones() const;

  /// Returns false if the domain has failed.
  bool fix(Fixing fixing, Meter& meter);
  /// Like fix, but a failure leaves the domain as it was.
  bool try_fix(Fixing fixing, Meter& meter);
  /// Goes back to a length of the trail at which the domain had not failed.
  void undo_to(std::size_t length);

 private:
  static constexpr signed char open = -1;

  struct RowState {
    std::int64_t room;
    std::int64_t largest_factor;
  };

  void assign(Fixing fixing);
  void propagate(Meter& meter);

  const Programme* programme_;
  std::shared_ptr<const ColumnIndex> columns_;
  std::vector<signed char> values_;
  std::vector<RowState> rows_;
  std::vector<Column> trail_;
  std::vector<std::uint32_t> tight_rows_;  ///< those that may force something
  bool has_failed_ = false;
};

}  // namespace dompat::methods::integer
