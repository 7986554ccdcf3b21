// What the relaxation proves about the current node. Floating point only advises: a node is closed
// by an exact sum, made from rounded duals where that works and from the exact solution of its
// relaxation where not.
#pragma once

#include "integer/heuristics/incumbent.h"
#include "integer/reasoning/reasoner.h"
#include "integer/relaxation.h"

namespace certlp::detail::integer {

struct Finding {
  enum class Kind {
    kClosed,
    kFractional,  // The relaxation is at its optimum.
    kExact,       // Only exact arithmetic could tell that the first of `fractional` is.
    kUnbounded,
  };

  Kind kind = Kind::kClosed;
  Nogood nogood{};  // If closed.
  double objective = 0;
  std::vector<int> fractional{};
  Rational value{};  // Of that column, if exact.
};

class Bounder {
 public:
  Bounder(Reasoner& reasoner, Incumbent& incumbent, const WarmStart* start = nullptr);

  // Null if the model does not fit doubles.
  Relaxation* relaxation() { return relaxation_ ? &*relaxation_ : nullptr; }
  // Solves the relaxation, and offers its solution to the incumbent if that is integral.
  Finding examine();
  // Turns an infeasible or cut-off relaxation into a nogood that meets the goal, if it can.
  std::optional<Nogood> refute(Outcome outcome);
  // The bound that the present basis gives, if any; it need not meet the goal.
  std::optional<Combination> present_bound();
  // The same, but solving exactly if that is poor. Empty if the relaxation is unbounded.
  std::optional<Nogood> present_nogood();

  // The integer columns that are not within rounding of an integer.
  std::vector<int> fractional_columns() const;
  bool offer(const std::vector<double>& x, bool is_vertex);
  std::int64_t exact_nodes() const { return exact_nodes_; }
  std::int64_t iterations() const { return relaxation_ ? relaxation_->iterations() : 0; }
  // With the reasoner's.
  std::int64_t work() const;

 private:
  std::optional<Finding> examine_in_doubles(Outcome outcome);
  Finding examine_exactly();
  Certificate solve_exactly();
  Nogood nogood_of(const Certificate& answer);

  Reasoner& reasoner_;
  Formulation& f_;
  Incumbent& incumbent_;
  std::optional<Relaxation> relaxation_;
  std::int64_t exact_nodes_ = 0;
  std::int64_t work_ = 0;
};

// The bound on one side of a fractional value. Directions are numbered 0 for down and 1 for up.
inline Change branch_change(int column, int direction, double value) {
  return {column, direction == 0 ? -1 : 1,
          static_cast<std::int64_t>(std::floor(value)) + direction};
}

}  // namespace certlp::detail::integer
