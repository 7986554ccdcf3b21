// What certlp certify prints.
#pragma once

#include "claims/certify.h"
#include "output/answer_json.h"

namespace certlp::detail::output {

// "confirmed", "refuted" or "undecided".
const char* verdict_name(claims::Outcome outcome);

// "part: text" for each finding that decides the verdict, then the likely causes.
std::vector<std::string> verdict_reasons(const claims::Judgement& judgement);

std::string verdict_text(const integer::Answer& truth, const claims::Judgement& judgement,
                         const char* stop_reason);
Json verdict_json(const Model& model, const integer::Answer& truth,
                  const claims::Judgement& judgement, const char* stop_reason);

}  // namespace certlp::detail::output
