// The rows, such as x <= 10 y, that bound a continuous column by one integer column: its switch.
#pragma once

#include "integer/cuts/candidate.h"

namespace certlp::detail::integer {

struct VariableBound {
  int row = -1;
  double coefficient = 0;  // Of the continuous column.
  double distance = simplex::kInfinity;
  RoundedTerm opening{};  // The switch, and the direction (+1 or -1) in which it loosens the row.
  double capacity = 0;    // What one step of the switch allows.
  double steps = 0;       // How many the point takes.
};

class VariableBounds {
 public:
  explicit VariableBounds(Round& round);

  // The one nearest to the point, if the row is not -1.
  const VariableBound& operator[](int side_index) const { return nearest_[side_index]; }
  bool has_row(int row) const { return is_bound_[row] != 0; }

 private:
  void note(const Round& round, int i);

  std::vector<VariableBound> nearest_;
  std::vector<char> is_bound_;
};

}  // namespace certlp::detail::integer
