// The answers before and after a what-if change, as a document and as JSON.
#pragma once

#include "integer/solve.h"
#include "output/answer_json.h"
#include "output/document.h"

namespace certlp::detail::output {

void add_comparison(Document& document, const Model& model, const integer::Answer& before,
                    const integer::Answer& after);
Json comparison_json(const Model& model, const integer::Answer& before,
                     const integer::Answer& after);

}  // namespace certlp::detail::output
