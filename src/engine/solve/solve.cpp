#include "solve/solve.h"

#include "exact/solve_lp.h"
#include "solve/integer_methods.h"

namespace certlp::detail::engine {
namespace {

integer::ProofOptions proof_options(const Request& request) {
  return {{request.node_limit, request.cuts, request.heuristics, request.presolve, request.threads,
           request.is_vipr_compressed},
          request.start_point,
          request.vipr,
          request.gap,
          request.take_back_vipr};
}

Answer solve_continuous(const Model& model, const Request& request, const Control& control,
                        Statistics& statistics) {
  exact::Solution solution;
  try {
    solution = exact::solve_lp(model, {request.threads, request.presolve, request.method}, control,
                               statistics, request.start_basis);
  } catch (const Interrupted&) {
    return {{}, {}, {}, false, control.stop_reason()};
  }
  const Status status = solution.certificate.status;
  const bool as_vipr = request.lp_as_vipr && status != Status::kUnbounded;
  if (as_vipr)
    integer::restate_as_vipr(model, solution.certificate, proof_options(request), statistics);
  std::optional<ScaledVector> point;
  if (status != Status::kInfeasible) point = solution.certificate.primal;
  return {Proved::by(std::move(solution.certificate)), std::move(point), std::move(solution.basis),
          as_vipr};
}

}  // namespace

Answer solve(const Model& model, const Request& request, const Control& control,
             Statistics& statistics) {
  return model.has_integers() ? solve_in_turns(model, proof_options(request), control, statistics)
                              : solve_continuous(model, request, control, statistics);
}

Answer solve(const Model& model, const Request& request, const Control& control) {
  Statistics ignored;
  return solve(model, request, control, ignored);
}

}  // namespace certlp::detail::engine
