// Writing a JSON certificate. Turning long numbers into decimal digits is most of the work, so two
// threads share it.
#pragma once

#include "exact/solve_lp.h"
#include "output/output_file.h"

namespace certlp::output {

void write_certificate(OutputFile& file, const Model& model, const exact::Solution& solution,
                       int threads);

}  // namespace certlp::output
