// The what-if options of solve and steps: changes to the model, and the answer to start from.
#pragma once

#include "analysis/changes.h"
#include "check/program.h"
#include "integer/solve.h"

namespace certlp::cli {

class WhatIf {
 public:
  void declare(CLI::App& command);
  const std::string& certificate_path() const { return certificate_path_; }
  const std::optional<std::string>& model_path() const { return model_path_; }

  // Changes the model and writes it if asked. Returns the answer from before, with its basis
  // extended to the changed model: that of --from, or else one found here if anything changes.
  std::optional<integer::Answer> apply(Model& model, const exact::SolveOptions& options, const simplex::Control& control) const;

 private:
  integer::Answer stored_answer(const Model& model, const simplex::Control& control) const;

  std::string certificate_path_;
  std::optional<std::string> model_path_;
  analysis::Changes changes_;
};

}  // namespace certlp::cli
