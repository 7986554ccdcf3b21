#include "exact/solve_lp.h"

#include <set>

#include "check/lp_rules.h"
#include "exact/exact_basis.h"
#include "exact/exact_pivots.h"
#include "exact/floating_model.h"
#include "exact/refinement.h"
#include "exact/search.h"
#include "support/shared_check.h"

namespace certlp::detail::exact {
namespace {

using simplex::BasisClaim;
using simplex::Outcome;

class Ladder {
 public:
  Ladder(const Model& model, const SolveOptions& options, const Control& control,
         Statistics& statistics)
      : model_(model),
        options_(options),
        control_(control),
        statistics_(statistics),
        latest_(logical_basis(model.column_count(), model.row_count())),
        regular_(latest_) {}

  Solution solve(const Basis* start) {
    if (start != nullptr && start->size() == latest_.size()) latest_ = *start;
    const bool is_proved = prove_empty_interval() ||
                           (fits_doubles(model_) && (in_doubles(start) || by_refinement())) ||
                           in_higher_precision() || by_exact_pivots();
    if (!is_proved) throw std::logic_error("the checker rejected the result of exact pivots");
    return {std::move(certificate_), std::move(regular_)};
  }

 private:
  bool prove_empty_interval() {
    for (int v = 0; v < std::ssize(latest_); ++v) {
      if (!sides_of(model_, v).is_empty()) continue;
      certificate_.status = Status::kInfeasible;
      certificate_.farkas.values.resize(model_.rows.size());
      return !check_certificate(model_, certificate_);
    }
    return false;
  }

  bool prove(const BasisClaim& claim, int primes = ExactBasis::kUsualPrimes) {
    latest_ = claim.basis;
    certificate_ = {};
    if (claim.outcome == Outcome::kFailed) return false;
    std::optional<StageTimer> timer(std::in_place, statistics_, "lifting");
    const std::optional<ExactBasis> exact =
        ExactBasis::factorize(model_, latest_, control_, primes, options_.threads);
    if (!exact) return false;
    ++statistics_.liftings;
    regular_ = latest_ = exact->places();
    certificate_ = exact->certificate(claim);
    timer.emplace(statistics_, "checking");
    return passes_check(model_, certificate_, options_.threads, control_);
  }

  template <class Real>
  BasisClaim resumed(const char* stage) {
    const StageTimer timer(statistics_, stage);
    return resume<Real>(model_, latest_, certificate_.status == Status::kInfeasible, control_,
                        statistics_);
  }

  bool in_doubles(const Basis* start) {
    if (start == nullptr) {
      if (prove(search(model_, options_, control_, statistics_))) return true;
      // An optimum that is only just wrong is a job for refinement.
      if (!options_.presolve || certificate_.status == Status::kOptimal) return false;
    }
    return prove(resumed<double>("simplex"));
  }

  bool by_refinement() {
    constexpr int kMostRounds = 12;
    std::set<Basis> seen;
    for (int round = 0; round < kMostRounds && certificate_.status != Status::kUndecided; ++round) {
      if (!seen.insert(latest_).second) break;
      if (certificate_.status != Status::kOptimal && prove({Outcome::kOptimal, latest_, {}}))
        return true;
      ++statistics_.refinements;
      std::optional<StageTimer> timer(std::in_place, statistics_, "refinement");
      const BasisClaim claim = refine(model_, latest_, certificate_, control_, statistics_);
      timer.reset();
      if (prove(claim)) return true;
    }
    return false;
  }

  bool in_higher_precision() {
    for (int bits = 128; bits <= options_.most_precision; bits *= 2) {
      const simplex::PrecisionScope precision(bits);
      statistics_.precision = bits;
      if (prove(resumed<simplex::BigFloat>("higher precision"))) return true;
    }
    return false;
  }

  bool by_exact_pivots() {
    std::optional<StageTimer> timer(std::in_place, statistics_, "exact pivots");
    const BasisClaim claim = pivot_exactly(model_, regular_, control_, statistics_);
    timer.reset();
    return prove(claim, INT32_MAX);
  }

  const Model& model_;
  const SolveOptions& options_;
  const Control& control_;
  Statistics& statistics_;
  Basis latest_;
  Basis regular_;            // The latest that is known to be regular.
  Certificate certificate_;  // What latest_ gave; undecided if nothing.
};

}  // namespace

Solution solve_lp(const Model& model, const SolveOptions& options, const Control& control,
                  Statistics& statistics, const Basis* start) {
  return Ladder(model, options, control, statistics).solve(start);
}

}  // namespace certlp::detail::exact
