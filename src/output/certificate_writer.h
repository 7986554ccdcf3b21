// Writing a JSON certificate. Turning long numbers into decimal digits is most of the work, so two
// threads share it.
#pragma once

#include "check/certificate.h"
#include "model/model.h"
#include "output/output_file.h"
#include "simplex/lp.h"

namespace certlp::output {

void write_certificate(OutputFile& file, const Model& model, const Certificate& certificate,
                       const simplex::Basis& basis, int threads);

}  // namespace certlp::output
