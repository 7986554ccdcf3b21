// What a solver or a person says about a model. Every reader yields one of these, and one judge
// rules on it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "certlp/types/findings.h"
#include "check/certificate.h"
#include "model/model.h"
#include "support/basis.h"

namespace certlp::detail::claims {

// A number as it was written, and how far from it the number that was meant may be.
struct Printed {
  Rational value;
  Rational radius{};

  // Whether both could stand for the same number.
  bool overlaps(const Printed& other) const {
    return (value - other.value).abs() <= radius + other.radius;
  }
};

// For a writer that shows at least this many significant digits but drops trailing zeros. With
// kAsWritten a decimal is good to its last place and an integer is exact. A fraction is always
// exact.
inline constexpr int kAsWritten = 0;
inline constexpr int kAllDigits = -1;
Printed printed(std::string_view text, int digits);
int significant_digits(std::string_view text);
inline Rational nearest_integer(const Rational& value) {
  return (value + Rational::fraction(1, 2)).floor();
}
// Half of 10^place.
Rational half_a_unit(int place);

struct PrintedVector {
  ScaledVector vector;
  std::vector<Rational> radius;

  explicit PrintedVector(int size) : vector{std::vector<Rational>(size)}, radius(size) {}
  explicit PrintedVector(ScaledVector exact)
      : vector(std::move(exact)), radius(vector.values.size()) {}
  void set(int k, Printed number) {
    vector.values[k] = std::move(number.value);
    radius[k] = std::move(number.radius);
  }
  std::vector<double> rounded() const;
};

inline const char* claimed_status_name(ClaimedStatus status) {
  return to_string(status);
}

struct Claim {
  std::vector<std::string> formats;
  std::optional<ClaimedStatus> status;
  std::optional<Printed> objective;
  std::optional<PrintedVector> point;
  std::optional<PrintedVector> duals;
  std::optional<PrintedVector> ray;
  std::optional<PrintedVector> farkas;
  std::optional<Basis> basis;
  std::optional<Printed> gap;    // The relative gap within which the point is said to be optimal.
  std::optional<Printed> bound;  // A value that no feasible point is said to beat.

  std::vector<bool> is_open;       // By column, if not empty: the point leaves this value open.
  bool is_only_ray = false;        // "Unbounded" here does not say that there is a feasible point.
  bool is_order_guessed = false;   // The values came without names.
  bool may_be_hundredths = false;  // The point looks exact, but may be rounded to two decimals.
  std::string more_digits;         // How to make its writer print more.
  std::vector<std::string> notes;  // What the user should know about how it was read.

  // With no status of its own, a ray says which is meant, and otherwise it is optimality.
  ClaimedStatus meant_status() const {
    return status.value_or(ray      ? ClaimedStatus::kUnbounded
                           : farkas ? ClaimedStatus::kInfeasible
                                    : ClaimedStatus::kOptimal);
  }
  bool is_empty() const {
    return !status && !objective && !point && !duals && !ray && !farkas && !basis;
  }
  // Solvers report their last iterate whatever the status. This drops what the status disowns.
  void drop_iterate();
  // Adds another file's share of the same result. Throws Malformed if they disagree.
  void merge(Claim other);
};

}  // namespace certlp::detail::claims
