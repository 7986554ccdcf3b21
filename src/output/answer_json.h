// A proved answer as JSON, with every number whole and in lowest terms.
#pragma once

#include <nlohmann/json.hpp>

#include "check/certificate.h"
#include "model/model.h"

namespace certlp::output {

using Json = nlohmann::ordered_json;

// An object from every name to its value.
Json vector_json(const NameIndex& names, const ScaledVector& vector);

// Adds the vectors that go with the status.
void add_answer_vectors(Json& object, const Model& model, const Certificate& certificate);

void print_json(const Json& object);

}  // namespace certlp::output
