#include "cli/what_if.h"

#include "claims/certify.h"
#include "claims/read_result.h"
#include "cli/presentation.h"

namespace certlp::cli {

void WhatIf::declare(CLI::App& command) {
  const std::string group = "What if";
  const auto add_list = [&](const char* name, std::vector<std::string>& list, const char* type, const char* description) {
    command.add_option(name, list, description)->type_name(type)->allow_extra_args(false)->group(group);
  };
  command.add_option("--from", certificate_path_, "Start from this certificate of the unchanged model")->type_name("CERT")->group(group);
  add_list("--add", changes_.added_rows, "ROW", "Add a row, such as 'x1 + 2 x2 <= 8'");
  add_list("--rhs", changes_.sides, "ROW=VALUE", "Change a right-hand side");
  add_list("--cost", changes_.costs, "VARIABLE=VALUE", "Change a cost");
  command.add_option_function<std::string>("--write-model", [this](const std::string& path) { model_path_ = path; },
                                           "Save the changed model, which a new certificate is about")
      ->type_name("FILE")->group(group);
}

integer::Answer WhatIf::stored_answer(const Model& model, const simplex::Control& control) const {
  auto checked = check_file(certificate_path_, &model);
  if (const auto* rejection = std::get_if<Rejection>(&checked)) {
    throw InputError(certificate_path_, 0, "this does not prove the unchanged model: " + rejection->reason());
  }
  integer::Answer answer{std::get<Proved>(std::move(checked)), {}, {}, false};
  if (!answer.proved.certificate) return answer;
  if (answer.proved.status != Status::kInfeasible) answer.point = answer.proved.certificate->primal;
  answer.basis = claims::starting_basis(model, claims::read_result({certificate_path_}, model), control).value_or(simplex::Basis());
  return answer;
}

std::optional<integer::Answer> WhatIf::apply(Model& model, const exact::SolveOptions& options, const simplex::Control& control) const {
  std::optional<Model> changed;
  if (!changes_.empty()) changed = analysis::changed(model, changes_);
  std::optional<integer::Answer> before;
  if (!certificate_path_.empty()) {
    before = stored_answer(model, control);
  } else if (changed) {
    integer::Request request;
    request.lp = options;
    exact::Statistics ignored;
    before = integer::solve(model, request, control, ignored);
  }
  if (changed) model = std::move(*changed);
  if (before && !before->basis.empty()) before->basis = analysis::extended(std::move(before->basis), model);
  if (!model_path_) return before;
  // A certificate must use the names that the saved file has.
  const ModelOutput saved{*model_path_, {}, false};
  saved.write(model, {});
  model = parse_model(output::model_text(model, output::format_for(*model_path_)).text, *model_path_, {}).model;
  return before;
}

}  // namespace certlp::cli
