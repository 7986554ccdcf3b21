// A proved answer, for a person to read.
#pragma once

#include <string>

#include "check/certificate.h"
#include "model/model.h"

namespace certlp::output {

// "maximise, 3 rows, 3 columns".
std::string model_summary(const Model& model);

// The tables of values. Unless `whole`, a long one shows only its first nonzero lines.
std::string answer_tables(const Model& model, const Certificate& certificate, bool whole);

}  // namespace certlp::output
