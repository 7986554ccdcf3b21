// Solving any model with proof: an LP by the exact method, an integer model by branch and cut.
// Whatever is returned has passed the checker's code.
#pragma once

#include "check/check_file.h"
#include "integer/branch_and_cut.h"
#include "integer/vipr_writer.h"

namespace certlp::detail::integer {

struct Request {
  exact::SolveOptions lp;
  SearchOptions search;
  const simplex::Basis* start_basis = nullptr;  // For an LP.
  const ScaledVector* start_point = nullptr;    // For an integer model; ignored unless feasible.
  TextSink vipr;                                // Gets the proof, if that is VIPR.
  bool lp_as_vipr = false;                      // Except if unbounded, which VIPR cannot say.
};

struct Answer {
  Proved proved;  // Its certificate is set for an LP, and for an unbounded integer model.
  std::optional<ScaledVector> point;  // The optimal or the best known one; or the start of the ray.
  simplex::Basis basis;               // Of an LP.
  bool has_vipr = false;              // Whether a VIPR proof was written.
};

// At a limit the status is undecided. An integer model then still has a proved range.
Answer solve(const Model& model, const Request& request, const simplex::Control& control,
             exact::Statistics& statistics);

}  // namespace certlp::detail::integer
