// The nogoods that one sum proves: of a conflict, of a bound from the relaxation, and of the reason
// for a change together with that change's negation.
//
// Bounds that propagation gave to continuous columns cannot be literals. The rows that gave them
// join the sum instead, with the weights that cancel those columns.
#pragma once

#include <unordered_map>

#include "integer/reasoning/goal.h"
#include "integer/reasoning/propagator.h"

namespace certlp::detail::integer {

// What a combination bounds.
enum class Target { kNothing, kObjective };

// Some columns that one reason fixed at their global bounds. Either their total distance from those
// is at most 0, or it is at least 1, which the reason refutes. So the reason is summed only once.
struct Batch {
  Lemma at_bounds;
  Fact moved;
  Nogood if_moved;  // It also rests on `moved`.
};

class Explainer {
 public:
  Explainer(Formulation& formulation, Prover& prover, Literals& literals, Goal& goal)
      : f_(formulation), prover_(prover), literals_(literals), goal_(goal) {}

  // Local bounds that the sum can do without give way to global ones.
  Nogood nogood_of(Combination sum, Target target);
  Nogood nogood_of(const Conflict& conflict);
  // Of the integer change at this place on the trail, which follows from a constraint or duals.
  Nogood reason_for(int at);
  // The changes must have the same reason and antecedents.
  Batch batch_of(const std::vector<int>& places);
  // That a literal contradicts the fact of a bound on the other side of its column.
  Bound crossing(Literal literal, Fact bound);
  // The same for a sum that proves such a bound.
  Bound crossing(Literal literal, Combination sum);

  // Calls visit(column, sum) with a sum that proves that column's part of `at_bounds`. Dividing the
  // lemma again and again takes k log k terms for k columns.
  void for_each_fixing(const Lemma& at_bounds, const std::function<void(int, Combination)>& visit);

 private:
  struct Sum {
    Multipliers multipliers;
    Target target = Target::kNothing;
  };
  using ShortKey = std::array<Literal, 4>;
  struct KeyHash {
    std::size_t operator()(const ShortKey& key) const;
  };

  std::span<const Entry> terms_of(int constraint) const;
  Rational weight_in_reason(const Change& change) const;
  Sum expand(int constraint, int before, int except_column) const;
  std::pair<Combination, Target> against_reason(int at, const Lemma& lemma, const Rational& weight);
  void relax(Combination& sum, Target target) const;
  std::vector<Literal> assume_local_bounds(Combination& sum, Target target);
  Bound state(Combination sum, Target target);
  Nogood remembered(Combination sum, Target target, std::vector<Literal> literals);

  Formulation& f_;
  Prover& prover_;
  Literals& literals_;
  Goal& goal_;
  std::unordered_map<ShortKey, Bound, KeyHash> short_nogoods_;  // They recur all the time.
};

}  // namespace certlp::detail::integer
