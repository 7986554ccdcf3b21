#include "output/answer_json.h"

#include <fmt/core.h>

#include "check/lp_rules.h"

namespace certlp::output {

Json vector_json(const NameIndex& names, const ScaledVector& vector) {
  Json object = Json::object();
  // The names are distinct, so the search that insertion would make for each can be skipped.
  auto& members = object.get_ref<Json::object_t&>();
  members.reserve(names.size());
  for (int k = 0; k < names.size(); ++k) members.emplace_back(names[k], vector[k].to_string());
  return object;
}

void add_answer_vectors(Json& object, const Model& model, const Certificate& certificate) {
  if (certificate.status == Status::kInfeasible) {
    object["farkas"] = vector_json(model.row_names, certificate.farkas);
    return;
  }
  object["primal"] = vector_json(model.column_names, certificate.primal);
  if (certificate.status == Status::kUnbounded) {
    object["ray"] = vector_json(model.column_names, certificate.ray);
    return;
  }
  object["dual"] = vector_json(model.row_names, certificate.dual);
  ScaledVector reduced{{}, certificate.dual.denominator};
  for (const Column& column : model.columns) {
    reduced.values.push_back(reduced_cost(column.cost, column, certificate.dual).value());
  }
  object["reduced_costs"] = vector_json(model.column_names, reduced);
}

void print_json(const Json& object) {
  fmt::print("{}\n", object.dump(2, ' ', false, Json::error_handler_t::replace));
}

}  // namespace certlp::output
