// From an integer model to its VIPR proof. Whatever is returned has passed the checker's code.
#pragma once

#include "certlp/types/statistics.h"
#include "integer/search/options.h"
#include "support/answer.h"
#include "support/control.h"

namespace certlp::detail::integer {

struct ProofOptions {
  SearchOptions search;
  const ScaledVector* start_point = nullptr;  // Ignored unless feasible.
  TextSink vipr;                              // May be empty.
  Rational gap{};                          // At most 1. The share of the best value left unproved.
  std::function<void()> take_back_vipr{};  // If the sink can drop all that it has been given.
  std::int64_t prompt_work =
      200'000'000;  // A proof that takes less is finished whatever the limits.
};

// At a limit the status is undecided, with a proved range and the reason.
Answer solve_integer(const Model& model, const ProofOptions& options, const Control& control,
                     Statistics& statistics);

// By the lattice search, if that ends within the work of so many linear programs. No bounds or
// sides may cross. Throws Interrupted at the control's limits.
std::optional<Answer> solve_by_lattice(const Model& model, const ProofOptions& options,
                                       std::int64_t linear_programs, const Control& control,
                                       Statistics& statistics);

// Writes an LP's certificate of optimality or infeasibility as a VIPR proof.
void restate_as_vipr(const Model& model, const Certificate& certificate,
                     const ProofOptions& options, Statistics& statistics);

}  // namespace certlp::detail::integer
