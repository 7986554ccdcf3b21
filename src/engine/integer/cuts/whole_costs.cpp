#include "integer/cuts/whole_costs.h"

#include "integer/proof/multipliers.h"
#include "support/common_measure.h"
#include "support/doubles.h"

namespace certlp::detail::integer {

std::optional<Row> bound_whole_costs(const Formulation& f, Prover& prover, Relaxation& relaxation) {
  constexpr double kMostSteps = 1000;  // With more, one step is not worth a linear program.
  Row row;
  std::ranges::copy_if(f.objective, std::back_inserter(row.terms),
                       [&f](const Entry& term) { return f.is_integer[term.index] != 0; });
  if (row.terms.empty() || row.terms.size() == f.objective.size()) return std::nullopt;
  row.terms = times(row.terms, 1 / common_measure(row.terms));
  f.prepare(row);
  const double share = row.activity(relaxation.point());
  if (!(std::abs(share) < kMostSteps && row.norm < 1e9) || std::ceil(share) - share < 1e-9)
    return std::nullopt;

  std::vector<double> costs(f.columns());
  for (const auto [j, value] : row.rounded) costs[j] = value;
  const std::shared_ptr<const WarmStart> optimum = relaxation.save();
  std::optional<Combination> sum;
  relaxation.set_costs(costs);
  if (relaxation.solve(simplex::kInfinity) == Outcome::kOptimal) {
    const std::vector<RoundedTerm> duals = relaxation.multipliers(Outcome::kOptimal, 1e-8);
    sum = prover.combine(row.terms, on_grid(duals, 1e-12), nullptr, 0, Prover::kGlobal);
  }
  relaxation.set_costs({});
  relaxation.restore(optimum);
  relaxation.solve(simplex::kInfinity);
  if (!sum || to_double(sum->value.ceil()) < share + 1e-9) return std::nullopt;
  const Inequality claim{row.terms, sum->value.ceil()};
  row.set_side(1, claim.side, prover.conclude(std::move(*sum), claim, true));
  return row;
}

}  // namespace certlp::detail::integer
