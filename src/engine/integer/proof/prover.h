// Turns multipliers into exact inequalities and their proof steps.
//
// One routine serves pruning, propagation and cuts. Given a target left side and any multipliers on
// rows, it makes up the difference with the columns' bounds and returns the right side that this
// proves (Neumaier and Shcherbina, 2004). So the multipliers may be as rough as they like: poor
// ones give a weak inequality, never a wrong one.
#pragma once

#include <array>
#include <span>

#include "integer/formulation.h"
#include "model/exact_sum.h"

namespace certlp::detail::integer {

// Each weight is over the divisor, which is positive. No row is listed twice.
struct Multipliers {
  std::vector<Entry> rows;
  Rational divisor = 1;
};

// A sum of facts and bounds that proves "target >= value". It is only valid while the trail keeps
// the bounds that it names.
struct Combination {
  Step step;
  std::vector<int> rows;      // Those whose facts the step lists first.
  std::vector<Entry> bounds;  // Place on the trail, and weight over step.divisor.
  Rational value;
  std::int64_t terms_summed = 0;  // One with a long weight counts as several.

  void use(Fact fact, Rational weight) {
    step.uses.push_back(fact);
    step.weights.push_back(std::move(weight));
  }
};

class Prover {
 public:
  static constexpr int kGlobal = -1;

  explicit Prover(Formulation& formulation) : f_(formulation), residual_(formulation.columns()) {}

  // The lemma, if any, has a positive weight over the divisor. Only the first `before` changes on
  // the trail are used, or with kGlobal only those with facts. Empty if that needs an infinite
  // bound.
  std::optional<Combination> combine(std::span<const Entry> target, const Multipliers& multipliers,
                                     const Lemma* lemma = nullptr, const Rational& lemma_weight = 0,
                                     int before = INT_MAX);

  // These log that the combination gives a claim. The bounds that it names must have facts.
  Fact conclude(Combination combination, Inequality claim, bool rounds = false);
  Fact conclude_absurd(Combination combination);
  // That the formulation's objective is at least `value`, as a bound on the stated one.
  Bound conclude_bound(Combination combination, const Rational& value);
  // The claim is in the stated columns, and is not compared with the combination.
  Fact conclude_as_stated(Combination combination, Inequality claim, bool rounds = false);
  Inequality objective_at_least(Rational side) const {
    return {{}, std::move(side), f_.maximize, true};
  }

  // The two cases "terms <= floor" and "terms >= floor + 1", as assumptions.
  std::array<Lemma, 2> split(std::vector<Entry> terms, const Rational& floor);
  // The claim, from a fact that implies it in each case.
  Fact unsplit(const std::array<Lemma, 2>& cases, Fact first, Fact second, Inequality claim);
  // The weaker of two bounds, without the two cases of a split on which they rest.
  Bound join(const Bound& first, Fact first_case, const Bound& second, Fact second_case);
  // A fact for one case of a split, given that the other is closed.
  Fact establish(const Lemma& wanted, Fact other_case, Bound closing);
  // The bound without the log's provisos.
  Bound discharge(Bound bound);

  std::int64_t work() const { return work_; }

 private:
  // A sum that stays in machine words while its terms are integers.
  struct Residual {
    Int128 whole = 0;
    bool is_touched = false;
    bool has_rest = false;
  };

  void subtract(std::span<const Entry> terms, const Rational& weight);
  Rational take_residual(int column);
  Inequality as_stated(Inequality claim) const;

  Formulation& f_;
  std::vector<Residual> residual_;  // Zero outside touched_.
  std::vector<ExactSum> rest_;
  std::vector<int> touched_;
  Step unsplit_;
  std::int64_t work_ = 0;
};

// "x >= value" for the lower side and "-x >= -value", written negated, for the upper.
inline Inequality bound_claim(int column, int side, const Rational& value) {
  return {{{column, side}}, side > 0 ? value : -value, side < 0};
}

}  // namespace certlp::detail::integer
