#include "views/answer_json.h"

#include <fmt/core.h>

#include "model/text.h"
#include "support/decimals.h"
#include "support/lowest_terms.h"
#include "support/variables.h"
#include "views/answer_text.h"

namespace certlp::detail::output {

Json vector_json(const NameIndex& names, const ScaledVector& vector) {
  Json object = Json::object();
  // The names are distinct, so the search that insertion would make for each can be skipped.
  auto& members = object.get_ref<Json::object_t&>();
  members.reserve(names.size());
  for (std::string& text : in_lowest_terms(vector.values, vector.denominator))
    members.emplace_back(names[static_cast<int>(members.size())], std::move(text));
  return object;
}

Json answer_summary_json(const Model& model, const Answer& answer) {
  const auto& [status, range, certificate] = answer.proved;
  Json object{{"status", to_string(status)}};
  if (status == Status::kOptimal) {
    object["objective"] = range.lower->to_string();
    object["objective_decimal"] = decimal_text(*range.lower, 17);
  }
  if (status == Status::kUndecided) object["reason"] = answer.stop_reason;
  object["verified"] = status != Status::kUndecided;
  if (!certificate && !answer.has_vipr) return object;
  object["sense"] = model.maximize ? "maximize" : "minimize";
  if (status == Status::kUndecided) {
    object["lower"] = range.lower_text();
    object["upper"] = range.upper_text();
    if (const std::optional<Rational> gap = relative_gap(range, model.maximize))
      object["gap"] = gap->to_string();
  }
  return object;
}

std::vector<NamedVector> answer_vectors(const Model& model, const Answer& answer) {
  const auto named = [](const char* key, const NameIndex& names, const ScaledVector& vector) {
    return NamedVector{key, &names, &vector, [&vector](int k) { return vector.values[k]; }};
  };
  const NameIndex& columns = model.column_names;
  if (!answer.proved.certificate) {
    if (!answer.point) return {};
    return {named("primal", columns, *answer.point)};
  }
  const Certificate& proof = *answer.proved.certificate;
  if (proof.status == Status::kInfeasible) return {named("farkas", model.row_names, proof.farkas)};
  const NamedVector primal = named("primal", columns, proof.primal);
  if (proof.status == Status::kUnbounded) return {primal, named("ray", columns, proof.ray)};
  return {primal,
          named("dual", model.row_names, proof.dual),
          {"reduced_costs", &columns, &proof.dual,
           [&](int j) { return price_of(model, j, proof.dual, true).value(); }}};
}

std::string json_text(const Json& object) {
  const auto dump = [&object](bool in_ascii) {
    return object.dump(2, ' ', in_ascii, Json::error_handler_t::replace) + '\n';
  };
  std::string text = dump(false);
  // JSON only escapes the controls below a blank, but a file's name may hold any.
  std::string others;
  std::ranges::copy_if(text, std::back_inserter(others), [](char c) { return (c & 0xff) >= 0x7f; });
  return printable(others) == others ? text : dump(true);
}

}  // namespace certlp::detail::output
