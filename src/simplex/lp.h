// The problem that the simplex solves: minimise cost'z with lower <= z <= upper and Ax - s = 0,
// where z = (x, s). Variable j < columns is a column of A; variable columns + i is the activity s_i
// of row i, called its logical. The reduced cost of a logical is then the dual value of its row.
#pragma once

#include <cstdint>
#include <vector>

#include "simplex/sparse.h"

namespace certlp::detail::simplex {

template <class Real>
struct Lp {
  int rows = 0;
  SparseMatrix<Real> matrix;  // A, by columns.
  std::vector<Real> cost;
  std::vector<Real> lower;
  std::vector<Real> upper;

  int columns() const { return matrix.lines(); }
  int variables() const { return columns() + rows; }
};

// Where a variable stands. Only a free variable is nonbasic at zero.
enum class Place : std::uint8_t { kBasic, kLower, kUpper, kZero };

// A place for each variable, with as many basic as there are rows.
using Basis = std::vector<Place>;

inline Basis logical_basis(int columns, int rows) {
  Basis basis(columns, Place::kLower);
  basis.resize(columns + rows, Place::kBasic);
  return basis;
}

// The nonbasic place nearest to `wanted` that the bounds allow.
inline Place allowed_place(Place wanted, bool has_lower, bool has_upper) {
  if (has_upper && (wanted == Place::kUpper || !has_lower)) return Place::kUpper;
  return has_lower ? Place::kLower : Place::kZero;
}

enum class Method { kDual, kPrimal };

struct SignedVariable {
  int variable = 0;
  int sign = 0;
  int exponent = 0;  // In a sum of several, its weight is sign * 2^exponent.
};

enum class Outcome {
  kOptimal,
  kInfeasible,  // The witness lists basic variables, +1 if above a bound and -1 if below, whose
                // signed sum cannot be brought within their bounds.
  kUnbounded,   // The basis is feasible; the witness is the nonbasic variable that moves for ever.
  kCutOff,      // The dual bound has passed the objective limit.
  kStopped,     // At a limit on work or iterations.
  kFailed,      // This precision is not enough.
};

// What a floating-point solve believes. Nothing in it is trusted.
struct BasisClaim {
  Outcome outcome = Outcome::kFailed;
  Basis basis;
  std::vector<SignedVariable> witness;
};

}  // namespace certlp::detail::simplex
