// A proved answer as JSON, with every number whole and in lowest terms.
#pragma once

#include <nlohmann/json.hpp>

#include "support/answer.h"

namespace certlp::detail::output {

using Json = nlohmann::ordered_json;

// A member that is only worked out if it is shown. It points into its model and answer.
struct NamedVector {
  std::string key;
  const NameIndex* names;
  const ScaledVector* base;  // It has the denominator, and values about as long.
  std::function<Rational(int)> scaled_value;
};

// An object from every name to its value.
Json vector_json(const NameIndex& names, const ScaledVector& vector);

// The two halves of what `certlp solve --json` prints.
Json answer_summary_json(const Model& model, const Answer& answer);
std::vector<NamedVector> answer_vectors(const Model& model, const Answer& answer);

std::string json_text(const Json& object);

}  // namespace certlp::detail::output
