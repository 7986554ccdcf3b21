// The page of certlp report: everything about a small model, and a summary of a large one.
#pragma once

#include "integer/solve.h"
#include "output/document.h"

namespace certlp::detail::output {

// The answer must be decided. Throws simplex::Interrupted at the control's limits.
Document report_of(const Model& model, const integer::Answer& answer,
                   const simplex::Control& control);

}  // namespace certlp::detail::output
