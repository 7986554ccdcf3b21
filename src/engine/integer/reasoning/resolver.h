// Conflict analysis (Marques-Silva and Sakallah, 1999; Achterberg, 2007): replacing the literals of
// a nogood by their reasons, latest first.
//
// VIPR's unsplit is resolution. From a bound under A and a literal, and one under B and its
// negation, it gives the weaker under A and B, in one short line that lists neither.
// Invariant: the nogood in hand rests only on the literals of the marked changes.
#pragma once

#include "integer/reasoning/explainer.h"
#include "support/control.h"

namespace certlp::detail::integer {

// The literals of a nogood that is passed in must all hold.
class Resolver {
 public:
  enum class Until { kOneLeft, kOnlyDecisions };

  Resolver(Formulation& formulation, Prover& prover, Literals& literals, Explainer& explainer,
           NogoodStore& nogoods)
      : f_(formulation),
        prover_(prover),
        literals_(literals),
        explainer_(explainer),
        nogoods_(nogoods) {}

  // Resolves the literals from this place on the trail on. The result lists the literals of
  // changes without facts, latest first.
  Nogood reduce(const Nogood& nogood, int from, Until until = Until::kOnlyDecisions);
  // The first has the literal, and the second its negation.
  Nogood resolve(Nogood first, Literal literal, const Nogood& second);
  // Gives facts to the integer changes from this place on. None may be a decision.
  void make_global(int from, const Control& control);
  // The columns that the last reduction met.
  const std::vector<int>& columns_met() const { return columns_met_; }

 private:
  void start(const Nogood& nogood, int from, Literal except = -1);
  void take_literals(const std::vector<Literal>& literals, Literal except = -1);
  void mark(int at);
  void unmark(int at);
  void resolve_with(Literal literal, const Bound& if_negated);
  const Nogood& reason_for(int at, Nogood& storage);
  bool fixes_at_global_bound(int at) const;
  std::vector<int> batch_with(int first, int last, bool only_marked) const;
  void eliminate(int at);
  void eliminate_batch(const std::vector<int>& places);
  void make_batch_global(const std::vector<int>& places);

  Formulation& f_;
  Prover& prover_;
  Literals& literals_;
  Explainer& explainer_;
  NogoodStore& nogoods_;
  Bound bound_;
  int from_ = 0;
  int marked_late_ = 0;          // From `from_` on.
  std::vector<char> is_marked_;  // By place on the trail.
  std::vector<int> marked_;      // With some that no longer are.
  std::vector<int> columns_met_;
  std::vector<Fact> refutation_;  // By literal, if it contradicts a global bound.
};

}  // namespace certlp::detail::integer
