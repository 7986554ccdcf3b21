#include "integer/presolve/probing.h"

#include <algorithm>

#include "integer/reasoning/reasoner.h"

namespace certlp::detail::integer {
namespace {

// With no goal, every nogood here is a contradiction.
class Prober {
 public:
  Prober(Formulation& formulation, const Control& control)
      : f_(formulation),
        reasoner_(formulation, control),
        if_zero_(2 * f_.columns(), -simplex::kInfinity),
        is_tied_(f_.columns()) {}

  Reduction run(std::int64_t patience) {
    const int size_before = f_.domain.size();
    reasoner_.propagator.wake_all();
    propagate();
    std::vector<int> columns;
    for (int j = 0; j < f_.columns(); ++j) {
      if (f_.is_binary(j)) columns.push_back(j);
    }
    std::ranges::stable_sort(columns, std::greater<>(),
                             [this](int j) { return f_.rows_of_column[j].size(); });
    const std::int64_t last_end = reasoner_.work() + 20 * patience;
    std::int64_t end = reasoner_.work() + patience;
    for (const int j : columns) {
      if (contradiction_ != kNoFact || reasoner_.work() > std::min(end, last_end)) break;
      reasoner_.control.poll();
      if (f_.is_binary(j) && is_tied_[j] == 0 && probe_column(j)) end = reasoner_.work() + patience;
    }
    int changes = static_cast<int>(equations_.size());
    for (int at = size_before; at < f_.domain.size(); ++at)
      changes += f_.domain[at].fact != kNoFact ? 1 : 0;
    f_.rows.insert(f_.rows.begin() + f_.indexed_rows, equations_.begin(), equations_.end());
    return {changes, contradiction_, reasoner_.work()};
  }

 private:
  struct Implied {
    int side_index;
    double tightness;
  };

  void propagate() {
    if (const std::optional<Bound> bound = reasoner_.propagate_globally())
      contradiction_ = bound->fact;
  }

  // The nogood has no other literal.
  void forbid(Literal literal, Nogood nogood) {
    if (nogood.literals.empty()) {
      contradiction_ = nogood.bound.fact;
      return;
    }
    reasoner_.forbid(literal, std::make_shared<Cause>(Cause{std::move(nogood)}));
    propagate();
  }

  // The integer bounds that follow; empty if the value fails, and has been forbidden.
  std::optional<std::vector<Implied>> try_value(const Change& value) {
    Nogood nogood;
    {
      Trial trial(reasoner_);
      const std::optional<Conflict> conflict = trial.decide(value);
      if (!conflict) return integer_bounds_from(trial.start() + 1);
      nogood = reasoner_.resolver.reduce(reasoner_.explainer.nogood_of(*conflict), trial.start());
    }
    forbid(reasoner_.literals.of(value), std::move(nogood));
    return std::nullopt;
  }

  std::vector<Implied> integer_bounds_from(int first) const {
    std::vector<Implied> bounds;
    for (int at = first; at < f_.domain.size(); ++at) {
      const Change& change = f_.domain[at];
      if (f_.is_integer[change.column] != 0 && f_.domain.find(change.column, change.side) == at)
        bounds.push_back({side_index(change.column, change.side), change.side * change.rounded});
    }
    return bounds;
  }

  // True if anything came of it.
  bool probe_column(int j) {
    const auto by_one = try_value({j, 1, 1});
    if (!by_one) return true;
    const auto by_zero = try_value({j, -1, 0});
    if (!by_zero) return true;
    for (const auto [k, tightness] : *by_zero) if_zero_[k] = tightness;
    bool has_found = false;
    for (const auto [k, tightness] : *by_one) {
      if (contradiction_ != kNoFact || !f_.is_binary(j)) break;
      const int side = k % 2 == 0 ? 1 : -1;
      if (const double common = std::min(tightness, if_zero_[k]); common > f_.domain.tightness(k)) {
        has_found = adopt({k / 2, side, static_cast<std::int64_t>(side * common)}, j) || has_found;
      } else if (std::isfinite(if_zero_[k ^ 1]) && f_.is_binary(k / 2) && is_tied_[k / 2] == 0 &&
                 !is_equation_on(j, k / 2)) {
        has_found = tie(j, k / 2, side) || has_found;
      }
    }
    for (const auto [k, tightness] : *by_zero) if_zero_[k] = -simplex::kInfinity;
    return has_found;
  }

  bool is_equation_on(int j, int k) const {
    return std::ranges::any_of(f_.rows_of_column[k], [&](const RoundedTerm& entry) {
      const Row& row = f_.rows[entry.index];
      return row.terms.size() == 2 && row.lower == row.upper &&
             (row.terms[0].index == j || row.terms[1].index == j);
    });
  }

  // A bound that both values of the column imply.
  bool adopt(const Change& bound, int j) {
    reasoner_.control.poll();
    const Literal one = reasoner_.literals.of(j, 1, 1);
    const Literal violated = reasoner_.literals.of(bound) ^ 1;
    if (reasoner_.literals.holds(violated)) return false;
    std::optional<Nogood> with_one = reasoner_.refute_pair(one, violated);
    const std::optional<Nogood> with_zero = reasoner_.refute_pair(one ^ 1, violated);
    if (!with_one || !with_zero) return false;
    forbid(violated, reasoner_.resolver.resolve(std::move(*with_one), one, *with_zero));
    return true;
  }

  // "terms >= side", which only fails where both literals hold.
  std::optional<Fact> prove_not_both(Literal first, Literal second, const Inequality& claim) {
    const std::optional<Nogood> both = reasoner_.refute_pair(first, second);
    if (!both) return std::nullopt;
    Prover& prover = reasoner_.prover;
    Fact fact = both->bound.fact;
    for (const Literal literal : {second, first}) {
      const std::array cases{reasoner_.literals.lemma(literal),
                             reasoner_.literals.lemma(literal ^ 1)};
      const Fact otherwise =
          prover.conclude(prover.combine(claim.terms, {}, &cases[1], 1).value(), claim);
      fact = prover.unsplit(cases, fact, otherwise, claim);
    }
    return fact;
  }

  // Column k is j if the side is +1, and otherwise 1 - j.
  bool tie(int j, int k, int side) {
    reasoner_.control.poll();
    const Literal one = reasoner_.literals.of(j, 1, 1);
    const Literal follower = reasoner_.literals.of(k, side, side > 0 ? 1 : 0);
    Row row{{{j, -1}, {k, side}}, {}};
    const Rational constant = side > 0 ? 0 : -1;
    const std::optional<Fact> lower = prove_not_both(one, follower ^ 1, {row.terms, constant});
    const std::optional<Fact> upper =
        prove_not_both(one ^ 1, follower, {times(row.terms, -1), -constant, true});
    if (!lower || !upper) return false;
    row.set_side(1, constant, *lower);
    row.set_side(-1, constant, *upper);
    f_.prepare(row);
    equations_.push_back(std::move(row));
    is_tied_[k] = 1;
    return true;
  }

  Formulation& f_;
  Reasoner reasoner_;
  std::vector<double> if_zero_;  // By side of a column: what the value 0 implies.
  std::vector<char> is_tied_;
  std::vector<Row> equations_;
  Fact contradiction_ = kNoFact;
};

}  // namespace

Reduction probe(Formulation& formulation, std::int64_t patience, const Control& control) {
  return Prober(formulation, control).run(patience);
}

}  // namespace certlp::detail::integer
