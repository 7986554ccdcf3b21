// The two searches for an integer model take turns.
//
// Branch and cut is far quicker on most models, but may never end where integers are unbounded or
// equations leave a thin region. The lattice search always ends. So it gets a small share of the
// work, in turns of growing length, and whichever ends first gives the proof. Work is counted,
// not seconds, so every run gives the same one.
#pragma once

#include "integer/solve_integer.h"

namespace certlp::detail::engine {

Answer solve_in_turns(const Model& model, const integer::ProofOptions& options,
                      const Control& control, Statistics& statistics);

}  // namespace certlp::detail::engine
