// Writing a JSON certificate. Turning long numbers into decimal digits is most of the work, so
// threads share it.
#pragma once

#include "check/certificate.h"
#include "support/answer.h"
#include "support/basis.h"

namespace certlp::detail::output {

// Of the model only the names are used.
void write_certificate(const TextSink& sink, const Model& model, const Certificate& certificate,
                       const Basis& basis, int threads);

}  // namespace certlp::detail::output
