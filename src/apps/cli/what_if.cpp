#include "cli/what_if.h"

#include "cli/command.h"

namespace certlp::cli {

void WhatIf::declare(CLI::App& command) {
  const std::string group = "What if";
  const auto add_list = [&](const char* name, std::vector<std::string>& list, const char* type,
                            const char* description) {
    command.add_option(name, list, description)
        ->type_name(type)
        ->allow_extra_args(false)
        ->group(group);
  };
  command
      .add_option("--from", certificate_path_, "Start from this certificate of the unchanged model")
      ->type_name("CERT")
      ->group(group);
  add_list("--add", changes_.added_rows, "ROW", "Add a row, such as 'x1 + 2 x2 <= 8'");
  add_list("--rhs", changes_.sides, "ROW=VALUE", "Change a right-hand side");
  add_list("--cost", changes_.costs, "VARIABLE=VALUE", "Change a cost");
  command
      .add_option_function<std::string>(
          "--write-model", [this](const std::string& path) { saved_path_ = path; },
          "Save the changed model, which a new certificate is about")
      ->type_name("FILE")
      ->group(group);
}

void WhatIf::require_safe_output(const std::string& model_path) const {
  require_separate_output(saved_path_, {model_path, certificate_path_}, true);
}

std::optional<Result> WhatIf::apply(Model& model, const RunControl& limits) const {
  const bool changes_anything =
      !changes_.added_rows.empty() || !changes_.sides.empty() || !changes_.costs.empty();
  const Model original = std::exchange(model, changes_anything ? changed(model, changes_) : model);
  std::optional<Result> before;
  if (!certificate_path_.empty()) {
    before = Result::from_certificate(original, certificate_path_);
  } else if (changes_anything) {
    SolveOptions options = limits.options();
    options.certificate_path.reset();
    before = solve(original, options);
  }
  if (!saved_path_) return before;
  const ModelText saved = to_text(model, format_of(*saved_path_).value_or(ModelFormat::kLp));
  write_text(saved.text, *saved_path_);
  print_warnings(saved.warnings);
  // A certificate must use the names that the saved file has.
  model = Model::parse(saved.text);
  return before;
}

}  // namespace certlp::cli
