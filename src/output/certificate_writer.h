// Writing a JSON certificate. Turning long numbers into decimal digits is most of the work, so two
// threads share it.
#pragma once

#include "check/certificate.h"
#include "integer/vipr_writer.h"
#include "simplex/lp.h"

namespace certlp::detail::output {

// Of the model only the names are used.
void write_certificate(const integer::TextSink& sink, const Model& model,
                       const Certificate& certificate, const simplex::Basis& basis, int threads);

}  // namespace certlp::detail::output
