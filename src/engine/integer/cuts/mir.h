// Mixed-integer rounding (Nemhauser and Wolsey, 1990; Marchand and Wolsey, 2001), in doubles.
//
// Any multiples of the rows give an identity in the columns and the row activities. Measured from
// their nearer bounds it reads sum a_k z_k = b with z >= 0. Rounding the a_k of the integer z_k
// gives an integer quantity P, so either P <= floor(b) or P >= floor(b) + 1, and the cut is what
// holds in both cases. On a row of the tableau this is Gomory's mixed-integer cut, which on an
// all-integer row is at least as strong as his fractional cut.
#pragma once

#include "integer/formulation.h"
#include "simplex/sparse.h"

namespace certlp::detail::integer {

// A cut with a sketch of its proof.
struct SplitCut {
  // The cut is terms >= side. They list every column that the proof touches.
  std::vector<RoundedTerm> terms;
  double side = 0;
  double efficacy = 0;  // The distance by which it cuts off the point.

  std::vector<RoundedTerm> split;  // Integers.
  double floor = 0;
  // For each case, the multipliers of rows; index -1 is the case's own assumption, listed first.
  std::array<std::vector<RoundedTerm>, 2> cases;

  // Empties the sum into the terms, and measures the efficacy at `x`. The side must be set.
  void take_terms(simplex::SparseVector<double>& sum, const std::vector<double>& x);
};

class MirBuilder {
 public:
  enum class Method {
    kAsItIs,
    kSearch,     // Try dividing the identity, and measuring from the farther bounds.
    kFromBelow,  // The same, but starting from the lower bounds of all columns.
    kDuals,      // A search, for which even a shallow cut is worth having.
    kCover,      // For a single row.
  };

  // `x` is the point to cut off. Of the cuts, only those among `rows` may be used. Bounds are
  // global.
  MirBuilder(const Program& program, const std::vector<double>& x, const std::vector<int>& rows);

  // Starts a new identity, adds to it, and tells the coefficients that it has on the columns.
  void clear();
  void add_row(int row, double multiplier);
  const simplex::SparseVector<double>& columns() const { return columns_; }
  double activity(int row) const { return activity_[row]; }
  double slack(int row) const;
  int nearer_side(int row) const {
    return activity_[row] - f_.rows[row].lower < f_.rows[row].upper - activity_[row] ? 1 : -1;
  }

  std::optional<SplitCut> cut(Method method);
  std::int64_t work() const { return work_; }

 private:
  struct Distance {
    int variable;  // Numbered as in support/variables.h.
    bool is_integer;
    int sign;  // z = sign * (variable - bound); 0 for an equation.
    double bound;
    double coefficient;
    double value;
    double range;
    double norm;
  };

  bool measure_distances();
  bool add_distance(int variable, double coefficient, double value, double lower, double upper);
  void complement(Distance& z);
  double efficacy(double divisor) const;
  double best_divisor();
  double cover_divisor();
  SplitCut build(double divisor);
  void spread(int variable, double factor, simplex::SparseVector<double>& into) const;

  const Program& f_;
  const std::vector<double>& x_;
  std::vector<double> activity_;
  simplex::SparseVector<double> rows_;
  simplex::SparseVector<double> columns_;
  simplex::SparseVector<double> sum_;
  std::vector<Distance> distances_;
  double right_side_ = 0;
  Method method_ = Method::kAsItIs;
  mutable std::int64_t work_ = 0;
};

}  // namespace certlp::detail::integer
