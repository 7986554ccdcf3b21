// The CPLEX LP reader. Statements have no terminator, so whatever could belong to either of two
// statements is refused. docs/formats.md lists the conventions.
#pragma once

#include "model/read_model.h"

namespace certlp {

ModelFile read_lp(std::string_view text, const std::string& path, const ReadOptions& options);

}  // namespace certlp
