// The door into the engine. It picks the method: the exact LP method, or branch and cut.
// Whatever is returned has passed the checker's code.
#pragma once

#include "certlp/types/methods.h"
#include "support/answer.h"
#include "support/control.h"
#include "support/stage_timer.h"

namespace certlp::detail::engine {

struct Request {
  int threads = 2;
  bool presolve = true;
  LpMethod method = LpMethod::kAutomatic;
  bool cuts = true;
  bool heuristics = true;
  std::int64_t node_limit = INT64_MAX;
  Rational gap;  // An integer model is solved to within this share of its best value; at most 1.
  const Basis* start_basis = nullptr;         // For an LP; it need not be regular.
  const ScaledVector* start_point = nullptr;  // For an integer model; ignored unless feasible.
  TextSink vipr;                              // Gets the proof, if that is VIPR.
  bool lp_as_vipr = false;                    // Except if unbounded, which VIPR cannot say.
  // For keeping to a time limit: how to drop all that `vipr` has got, if that can be done.
  std::function<void()> take_back_vipr{};
  bool is_vipr_compressed = false;
};

// At a limit the status is undecided. An integer model then still has a proved range.
Answer solve(const Model& model, const Request& request, const Control& control,
             Statistics& statistics);

// The same for a caller that keeps no statistics.
Answer solve(const Model& model, const Request& request, const Control& control);

}  // namespace certlp::detail::engine
