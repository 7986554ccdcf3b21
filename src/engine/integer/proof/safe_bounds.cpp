#include "integer/proof/safe_bounds.h"

#include "exact/floating_model.h"
#include "integer/proof/multipliers.h"

namespace certlp::detail::integer {
namespace {

// How much the bound can lose per unit of error in each multiplier.
double sensitivity(const Formulation& f, const std::vector<RoundedTerm>& y) {
  constexpr double kWidestRange = 1e5;
  double sum = 1;
  for (const RoundedTerm& multiplier : y) {
    for (const auto [j, value] : f.rows[multiplier.index].rounded) {
      sum += std::abs(value) *
             std::min(f.domain.global_upper(j) - f.domain.global_lower(j), kWidestRange);
    }
  }
  return sum;
}

Multipliers to_bits(const std::vector<RoundedTerm>& y, int bits) {
  double largest = 0;
  for (const RoundedTerm& multiplier : y) largest = std::max(largest, std::abs(multiplier.value));
  return on_grid(y, std::ldexp(largest, -bits));
}

// Rows in coprime integers differ so much in scale that a tiny dual can carry a large share of the
// sum. These bits, beyond a double's, keep it on the same grid as a huge one.
int extra_bits(const Formulation& f, const std::vector<RoundedTerm>& y) {
  constexpr double kHarmlessSpread = 0x1p14;
  double largest = 0;
  double largest_share = 0;
  double longest_row = 0;
  for (const auto [i, value] : y) {
    largest = std::max(largest, std::abs(value));
    largest_share = std::max(largest_share, std::abs(value) * f.rows[i].norm);
    longest_row = std::max(longest_row, f.rows[i].norm);
  }
  const double excess = largest * longest_row / largest_share / kHarmlessSpread;
  return excess > 1 ? std::min(std::ilogb(excess), 64) : 0;
}

template <class IsEnough>
std::optional<Combination> best_attempt(const Formulation& f, Prover& prover,
                                        Relaxation& relaxation, Outcome outcome, double margin,
                                        const IsEnough& is_enough) {
  const std::span<const Entry> target =
      outcome == Outcome::kInfeasible ? std::span<const Entry>() : f.objective;
  std::optional<Combination> best;
  const auto attempt = [&](const Multipliers& multipliers) {
    std::optional<Combination> sum = prover.combine(target, multipliers);
    if (sum && (!best || sum->value > best->value)) best = std::move(sum);
    return best && is_enough(best->value);
  };
  const std::vector<RoundedTerm> y = relaxation.multipliers(outcome);
  if (const std::optional<Multipliers> exact = recognised(y); exact && attempt(*exact)) return best;
  if (relaxation.has_one_sided_basic_column() &&
      attempt(to_bits(relaxation.multipliers(outcome, 1e-8), 38)))
    return best;
  const int extra = extra_bits(f, y);
  if (attempt(on_grid(y, margin / sensitivity(f, y), extra))) return best;
  attempt(on_grid(relaxation.multipliers(outcome, 1e-10), 0, extra));
  return best;
}

}  // namespace

std::optional<Combination> safe_bound(const Formulation& formulation, Prover& prover,
                                      Relaxation& relaxation, double margin,
                                      const std::function<bool(const Rational&)>& is_enough) {
  return best_attempt(formulation, prover, relaxation, Outcome::kOptimal, margin, is_enough);
}

std::optional<Combination> safe_contradiction(const Formulation& formulation, Prover& prover,
                                              Relaxation& relaxation) {
  const auto is_positive = [](const Rational& value) { return value.sign() > 0; };
  std::optional<Combination> sum =
      best_attempt(formulation, prover, relaxation, Outcome::kInfeasible,
                   relaxation.infeasibility(), is_positive);
  if (sum && !is_positive(sum->value)) sum.reset();
  return sum;
}

Multipliers multipliers_of(const ScaledVector& vector) {
  Multipliers multipliers{{}, vector.denominator};
  for (int i = 0; i < std::ssize(vector.values); ++i) {
    if (!vector.values[i].is_zero()) multipliers.rows.push_back({i, vector.values[i]});
  }
  return multipliers;
}

}  // namespace certlp::detail::integer
