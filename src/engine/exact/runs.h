// One run of one method on a scaled problem, to its end or to a limit on its work.
#pragma once

#include "barrier/plan.h"
#include "certlp/types/methods.h"
#include "simplex/simplex.h"

namespace certlp::detail::exact {

using WorkLimit = std::atomic<std::int64_t>;  // Another thread may lower it.

struct Finish {
  simplex::BasisClaim claim;
  std::vector<double> reduced_costs;  // Scaled. Those of the ray, if the claim is infeasible.
  LpMethod method = LpMethod::kDual;
  std::int64_t iterations = 0;
  int barrier_iterations = 0;
  std::int64_t work = INT64_MAX;  // Unless it came to a conclusion.

  bool has_concluded() const { return work < INT64_MAX; }
};

// From a crash basis. After a stop it can go on.
class SimplexRun {
 public:
  SimplexRun(const simplex::Lp<double>& lp, LpMethod method, const Control& control);
  Finish go(const WorkLimit& limit, std::function<void(std::int64_t)> pace = {});

 private:
  LpMethod method_;
  simplex::Simplex<double> solver_;
};

Finish run_primal(const simplex::Lp<double>& lp, barrier::Meter& meter);
// Each is followed by the crossover, and by the simplex for what is left. With a plan, a large
// optimal face is crossed by the barrier method.
Finish run_barrier(const simplex::Lp<double>& lp, const barrier::Plan& plan, barrier::Meter& meter);
Finish run_pdhg(const simplex::Lp<double>& lp, double most_steps, const barrier::Plan* plan,
                barrier::Meter& meter);

// A few pivots at a tighter tolerance are much cheaper than finding out by lifting that they were
// needed. They may be chasing rounding noise, though, so this is true only after a clean end.
bool polish(simplex::Simplex<double>& solver);

}  // namespace certlp::detail::exact
