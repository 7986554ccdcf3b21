#include "barrier/optimal_face.h"

#include <random>

namespace certlp::detail::barrier {

NearOptimum corner_of_face(const simplex::Lp<double>& lp, const Plan& plan, NearOptimum point,
                           Meter& meter) {
  point.make_complementary(lp);
  simplex::Lp<double> face = lp;
  std::minstd_rand random;  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must be the same.
  for (int v = 0; v < lp.variables(); ++v) {
    const double below = point.value[v] - lp.lower[v];
    const double above = lp.upper[v] - point.value[v];
    const double gap = std::min(below, above);
    if (gap == 0) face.lower[v] = face.upper[v] = point.value[v];
    // Towards the nearer bound, so that the costs are bounded below; none if there is no bound.
    const double size = 1 + static_cast<double>(random()) / std::minstd_rand::max();
    face.cost[v] = gap == 0 ? 0 : (below <= above ? size : -size) / (1 + gap);
  }
  std::optional<NearOptimum> corner = follow_central_path(face, plan, meter);
  if (!corner) return point;
  corner->make_complementary(face);
  return {std::move(corner->value), std::move(point.reduced_cost),
          point.iterations + corner->iterations};
}

}  // namespace certlp::detail::barrier
