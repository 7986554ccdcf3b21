#include "views/verdict.h"

#include <fmt/core.h>

#include "support/decimals.h"

namespace certlp::detail::output {
namespace {

std::string truth_text(const Proved& truth, const char* stop_reason) {
  if (truth.status == Status::kOptimal)
    return "optimal, objective " + text_with_decimal(*truth.range.lower);
  if (truth.status != Status::kUndecided) return to_string(truth.status);
  return fmt::format("not known ({}); any optimum lies between {} and {}", stop_reason,
                     truth.range.lower ? short_text(*truth.range.lower) : "-inf",
                     truth.range.upper ? short_text(*truth.range.upper) : "inf");
}

std::string gap_text(const claims::Gap& gap) {
  if (gap.absolute.is_zero()) return "0";
  return fmt::format(
      "{}{}{}", gap.is_bound ? "at most " : "", decimal_text(gap.absolute, 6),
      gap.relative ? fmt::format(", or {} of the optimum", decimal_text(*gap.relative, 3)) : "");
}

Json gap_json(const claims::Gap& gap) {
  return {{"absolute", gap.absolute.to_string()},
          {"relative", gap.relative ? Json(gap.relative->to_string()) : Json()},
          {"relative_decimal", gap.relative ? Json(decimal_text(*gap.relative, 17)) : Json()},
          {"is_bound", gap.is_bound}};
}

Json finding_json(const claims::Finding& finding) {
  Json object{{"part", to_string(finding.part)},
              {"outcome", to_string(finding.outcome)},
              {"text", finding.text()},
              {"cause", to_string(finding.cause)}};
  if (finding.row >= 0) object["row"] = finding.name;
  if (finding.column >= 0) object["column"] = finding.name;
  object["amount"] = finding.amount.to_string();
  object["allowance"] = finding.allowance.to_string();
  return object;
}

}  // namespace

const char* verdict_name(Outcome outcome) {
  return outcome == Outcome::kWrong       ? "refuted"
         : outcome == Outcome::kUndecided ? "undecided"
                                          : "confirmed";
}

std::vector<std::string> verdict_reasons(const claims::Judgement& judgement) {
  std::vector<std::string> reasons;
  for (const claims::Finding& finding : judgement.findings) {
    if (judgement.outcome() == Outcome::kWrong && finding.outcome != Outcome::kWrong) continue;
    reasons.push_back(fmt::format("{}: {}", to_string(finding.part), finding.text()));
  }
  reasons.insert(reasons.end(), judgement.causes.begin(), judgement.causes.end());
  reasons.insert(reasons.end(), judgement.notes.begin(), judgement.notes.end());
  return reasons;
}

std::string verdict_text(const Answer& truth, const claims::Judgement& judgement) {
  const Outcome outcome = judgement.outcome();
  const bool uses_gap = std::ranges::any_of(judgement.findings, [](const claims::Finding& finding) {
    return finding.part == ClaimPart::kGap && finding.outcome == Outcome::kWithinAllowance;
  });
  std::string text = fmt::format(
      "Verdict:      {}{}\nTrue answer:  {}\n{}\n", verdict_name(outcome),
      outcome == Outcome::kExact ? ", exactly"
      : outcome == Outcome::kWithinAllowance
          ? (uses_gap ? ", within the gap" : ", within the tolerance and the printed digits")
          : "",
      truth_text(truth.proved, truth.stop_reason),
      judgement.gap ? fmt::format("True gap:     {}\n", gap_text(*judgement.gap)) : "");
  for (const claims::Finding& finding : judgement.findings) {
    text += fmt::format("{:<13} {}: {}\n", to_string(finding.part), to_string(finding.outcome),
                        finding.text());
  }
  for (const std::string& cause : judgement.causes)
    text += fmt::format("\nLikely cause: {}\n", cause);
  for (const std::string& note : judgement.notes) text += fmt::format("\n{}\n", note);
  return text;
}

Json verdict_json(const Model& model, const Answer& truth, const claims::Judgement& judgement) {
  Json object{{"verdict", verdict_name(judgement.outcome())},
              {"exact", judgement.outcome() == Outcome::kExact},
              {"reasons", verdict_reasons(judgement)},
              {"causes", judgement.causes},
              {"notes", judgement.notes},
              {"gap", judgement.gap ? gap_json(*judgement.gap) : Json()},
              {"findings", Json::array()}};
  for (const claims::Finding& finding : judgement.findings)
    object["findings"].push_back(finding_json(finding));
  object.update(answer_summary_json(model, truth));
  return object;
}

}  // namespace certlp::detail::output
