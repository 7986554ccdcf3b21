#include "integer/presolve/tightening.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "integer/proof/prover.h"
#include "support/doubles.h"

namespace certlp::detail::integer {
namespace {

class Tightener {
 public:
  Tightener(Formulation& formulation, const Control& control)
      : f_(formulation),
        prover_(formulation),
        control_(control),
        visited_at_(f_.indexed_rows, -1) {}

  Reduction run() {
    constexpr int kMostPasses = 10;
    for (int j = 0; j < f_.columns(); ++j) round_bounds(j);
    for (const Row& row : f_.rows) note_crossing(row.sides, row.lower_fact, row.upper_fact);
    for (int pass = 0, before = -1; pass < kMostPasses && changes_ > before; ++pass) {
      before = changes_;
      for (int i = 0; i < f_.indexed_rows && contradiction_ == kNoFact; ++i) {
        if (needs_visit(i)) tighten_row(i);
      }
    }
    return {changes_, contradiction_, work_ + prover_.work()};
  }

 private:
  // By how much "sign * row >= sign * side" holds with every column at its best.
  struct Slack {
    Rational value;
    int unbounded = 0;
  };

  bool needs_visit(int i) {
    const int last = std::exchange(visited_at_[i], f_.domain.size());
    work_ += 3 * std::ssize(f_.rows[i].rounded);
    return last < 0 || std::ranges::any_of(f_.rows[i].rounded, [&](const RoundedTerm& term) {
             return std::max(f_.domain.find(term.index, 1), f_.domain.find(term.index, -1)) >= last;
           });
  }

  // A look in doubles, which spares most rows the exact arithmetic. A miss costs only strength.
  bool is_promising(const Row& row, int sign) {
    if (!f_.fits_doubles) return true;
    double best = -sign * row.side(sign);
    double worst = best;
    double widest = 0;
    double largest_integer = 0;
    for (const auto [j, value] : row.rounded) {
      const int side = side_index(j, sign * value > 0 ? 1 : -1);
      best -= std::abs(value) * f_.domain.tightness(side ^ 1);
      worst += std::abs(value) * f_.domain.tightness(side);
      widest = std::max(widest, std::abs(value) * (f_.domain.upper(j) - f_.domain.lower(j)));
      if (f_.is_integer[j] != 0 && !f_.domain.is_fixed(j))
        largest_integer = std::max(largest_integer, std::abs(value));
    }
    work_ += 10 * std::ssize(row.rounded);
    const double noise = 1e-9 * row.norm;
    return std::isinf(widest) || widest > best + noise || worst > -noise ||
           largest_integer > noise - worst;
  }

  Slack slack_of(const Row& row, int sign, int best = 1) {
    work_ += 100 + 20 * std::ssize(row.terms);
    ExactSum sum;
    int unbounded = 0;
    sum.add(-1, *row.sides.side_for(sign));
    for (const Entry& term : row.terms) {
      const int change = f_.domain.find(term.index, -best * sign * term.value.sign());
      if (change == Domain::kUnbounded) {
        ++unbounded;
      } else {
        sum.add(term.value, f_.domain[change].value);
      }
    }
    return {sum.value() * sign, unbounded};
  }

  bool is_redundant(const Row& row, int sign) {
    if (!row.sides.side_for(sign)) return true;
    const Slack worst = slack_of(row, sign, -1);
    return worst.unbounded == 0 && worst.value.sign() >= 0;
  }

  void note_crossing(const Interval& sides, Fact lower, Fact upper) {
    if (!sides.is_empty() || contradiction_ != kNoFact) return;
    Combination sum;
    sum.step.uses = {lower, upper};
    sum.step.weights = {1, -1};
    sum.value = *sides.lower - *sides.upper;
    contradiction_ = prover_.conclude_absurd(std::move(sum));
  }

  void note_crossing(int j) {
    const Interval bounds = f_.domain.global_bounds(j);
    if (!bounds.is_empty()) return;
    note_crossing(bounds, f_.domain[f_.domain.find(j, 1)].fact,
                  f_.domain[f_.domain.find(j, -1)].fact);
  }

  void round_bounds(int j) {
    for (const int side : {1, -1}) {
      const int change = f_.domain.find(j, side);
      if (f_.is_integer[j] == 0 || change == Domain::kUnbounded ||
          f_.domain[change].value.is_integer())
        continue;
      const Rational value = (f_.domain[change].value * side).ceil() * side;
      const Inequality claim = bound_claim(j, side, value);
      f_.domain.push(
          {j, side, value, prover_.conclude(*prover_.combine(claim.terms, {}), claim, true)});
    }
    note_crossing(j);
  }

  void tighten_row(int i) {
    control_.poll();
    Row& row = f_.rows[i];
    for (const int sign : {1, -1}) {
      if (!row.sides.side_for(sign) || !is_promising(row, sign)) continue;
      if (!is_redundant(row, sign)) imply_bounds(i, sign);
      if (contradiction_ != kNoFact) return;
      if (!is_redundant(row, sign)) {
        if (!row.sides.side_for(-sign)) shrink_coefficients(i, sign);
      } else if (!row.is_equation() || is_redundant(row, -sign)) {
        row.set_side(sign, std::nullopt, kNoFact);
        visited_at_[i] = -1;
        ++changes_;
      }
    }
  }

  // A continuous bound is only worth having if it is short, moderate, and clearly better.
  std::optional<Rational> worthwhile(int j, int side, Rational bound) const {
    const int old = f_.domain.find(j, side);
    const int other = f_.domain.find(j, -side);
    if (f_.is_integer[j] != 0) {
      bound = bound.ceil();
    } else if (bound.denominator() > 10000) {
      bound = (bound * 1024).floor() / 1024;
    }
    if (old == Domain::kUnbounded)
      return bound.abs() < 1'000'000'000 ? std::optional(bound) : std::nullopt;
    const Rational gain = bound - f_.domain[old].value * side;
    const Rational room =
        other == Domain::kUnbounded ? bound.abs() : f_.domain[other].value * side - bound;
    return gain.sign() > 0 && (f_.is_integer[j] != 0 || gain * 20 >= room) ? std::optional(bound)
                                                                           : std::nullopt;
  }

  void imply_bounds(int i, int sign) {
    constexpr std::size_t kLongestRow = 300;  // Each bound costs the row's length in the proof.
    const Row& row = f_.rows[i];
    const Slack slack = slack_of(row, sign);
    if (slack.unbounded == 0 && slack.value.sign() < 0) {
      contradiction_ = prover_.conclude_absurd(*prover_.combine({}, {{{i, sign}}, 1}));
      return;
    }
    if (slack.unbounded > 1) return;
    const double room = slack.unbounded == 0 && f_.fits_doubles ? to_double(slack.value) : -1;
    for (const auto& [j, value] : row.terms) {
      if (room >= 0 &&
          std::abs(to_double(value)) * (f_.domain.upper(j) - f_.domain.lower(j)) <= room)
        continue;
      work_ += 300;
      const int side = sign * value.sign();
      const int best = f_.domain.find(j, -side);
      if ((slack.unbounded > 0) != (best == Domain::kUnbounded)) continue;
      if (row.terms.size() > kLongestRow && f_.domain.find(j, side) != Domain::kUnbounded) continue;
      const Rational from = best == Domain::kUnbounded ? 0 : f_.domain[best].value * side;
      const std::optional<Rational> bound = worthwhile(j, side, from - slack.value / value.abs());
      if (!bound) continue;
      control_.poll();
      const Inequality claim = bound_claim(j, side, *bound * side);
      Combination sum = prover_.combine(claim.terms, {{{i, sign}}, value.abs()}).value();
      f_.domain.push(
          {j, side, *bound * side, prover_.conclude(std::move(sum), claim, f_.is_integer[j] != 0)});
      note_crossing(j);
      ++changes_;
    }
  }

  // If one step of an integer column from its worst bound satisfies the row whatever the others
  // do, its coefficient need only be as large as that takes. The proof splits on that step.
  void shrink_coefficients(int i, int sign) {
    constexpr std::size_t kLongestRow = 300;
    const Slack worst = slack_of(f_.rows[i], sign, -1);
    if (worst.unbounded > 0 || f_.rows[i].terms.size() > kLongestRow) return;
    const Rational deficit = -worst.value;
    for (std::size_t k = 0; k < f_.rows[i].terms.size(); ++k) {
      const auto [j, value] = f_.rows[i].terms[k];
      if (f_.is_integer[j] == 0 || value.abs() <= deficit || f_.domain.is_fixed(j)) continue;
      const int side = sign * value.sign();
      const Rational bound = f_.domain[f_.domain.find(j, side)].value;
      std::vector<Entry> terms = times(f_.rows[i].terms, sign);
      terms[k].value = deficit * side;
      const std::array<Lemma, 2> cases = prover_.split({{j, side}}, bound * side);
      Combination at_bound =
          *prover_.combine(terms, {{{i, sign}}, 1}, cases.data(), value.abs() - deficit);
      Combination beyond = *prover_.combine(terms, {}, &cases[1], deficit);
      const Inequality claim{terms, std::min(at_bound.value, beyond.value), sign < 0};
      const Fact first = prover_.conclude(std::move(at_bound), claim);
      const Fact second = prover_.conclude(std::move(beyond), claim);
      Row shrunk{times(terms, sign), {}};
      shrunk.set_side(sign, claim.side * sign, prover_.unsplit(cases, first, second, claim));
      f_.prepare(f_.rows[i] = std::move(shrunk));
      visited_at_[i] = -1;
      ++changes_;
    }
  }

  Formulation& f_;
  Prover prover_;
  const Control& control_;
  std::vector<int> visited_at_;  // By row: the size of the trail then.
  int changes_ = 0;
  std::int64_t work_ = 0;
  Fact contradiction_ = kNoFact;
};

}  // namespace

Reduction tighten(Formulation& formulation, const Control& control) {
  return Tightener(formulation, control).run();
}

}  // namespace certlp::detail::integer
