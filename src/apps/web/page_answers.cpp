// The answer with all that explains it, the verdict on a result, and marks.
#include "web/commands.h"
#include "web/page_calls.h"

namespace certlp::web {
namespace {

// The answer is worth having even if the time runs out in one of these.
template <class Find>
Json html_if_in_time(const Find& find) try {
  return html_of(find());
} catch (const Error& error) {
  if (error.kind() != ErrorKind::kStopped) throw;
  return html_of(View::paragraph(fmt::format("This part was stopped ({}).", error.what())));
}

Json end_text(const std::optional<Number>& end) {
  return end ? Json(end->brief()) : Json();
}

// "280", "98/5 = 19.6", "1/3 ≈ 0.3333333333", or only the decimal of a long fraction.
std::string with_decimal(const Number& number) {
  constexpr int kDigits = 10;
  std::string brief = number.brief();
  if (brief.starts_with('~')) return "≈ " + brief.substr(1);
  if (number.is_integer()) return brief;
  const std::string decimal = number.decimal(kDigits);
  return fmt::format("{} {} {}", brief, Number(decimal) == number ? "=" : "≈", decimal);
}

Json grade_json(const Grade& grade) {
  constexpr std::array kMarks{"correct", "rounded", "undecided", "wrong", "unreadable"};
  const auto if_known = [](std::optional<bool> fact) { return fact ? Json(*fact) : Json(); };
  const Slip slip = grade.slip.value_or(Slip());
  return {{"name", grade.name},
          {"mark", kMarks[static_cast<int>(grade.mark)]},
          {"reasons", grade.reasons},
          {"reading", grade.reading},
          {"finished", if_known(grade.finished)},
          {"restFollows", if_known(grade.rest_follows)},
          {"place", {{"line", slip.line}, {"column", slip.character}, {"length", slip.length}}}};
}

}  // namespace

Json outcome_of(const Result& result) {
  return {{"status", to_string(result.status())},
          {"reason", result.stop_reason()},
          {"lower", end_text(result.range().lower)},
          {"upper", end_text(result.range().upper)},
          {"value", result.status() == Status::kOptimal ? with_decimal(result.objective()) : ""},
          {"tables", html_of(result.details())}};
}

Json solve_call(Request& request) {
  constexpr int kMostExplained = 1000;  // Rows plus variables.
  const Model model = request.model_to_solve();
  const Result result = solve(model, request.options());
  Json object = outcome_of(result);
  object["picture"] = picture(result).svg;
  if (result.status() == Status::kUndecided) return object;
  object["proof"] = html_of(proof(result));
  object["optima"] = html_of(optima(result));
  if (model.row_count() + model.variable_count() > kMostExplained) return object;
  if (result.status() == Status::kInfeasible)
    object["conflict"] = html_if_in_time([&] { return conflict(result, request.options()); });
  if (model.has_integers()) return object;
  if (result.status() == Status::kOptimal)
    object["ranges"] = html_if_in_time([&] { return ranges(result, request.options()); });
  const Dual found = dual(model);
  object["dual"] = {{"typeset", typeset(found.model)},
                    {"text", to_text(found.model, ModelFormat::kLp, found.notes).text}};
  return object;
}

// The certificate must be about the model as that file has it, which may have had to change a name.
Json proof_call(Request& request) {
  const std::string text = to_text(request.model_to_solve()).text;
  SolveOptions options = request.options();
  options.keep_proof = true;
  const Result result = solve(Model::parse(text), options);
  if (result.status() == Status::kUndecided) throw Error(ErrorKind::kStopped, result.stop_reason());
  return {{"model", text},
          {"certificate", result.certificate().text()},
          {"extension", result.proof_format() == ProofFormat::kVipr ? "vipr" : "json"}};
}

Json certify_call(Request& request) {
  constexpr std::array kVerdicts{"confirmed", "refuted", "undecided"};
  const Claim claim = claim_in(request);
  const Model model = request.model_to_solve();
  const Certification found = certify(model, claim, request.options());
  std::vector<std::string> reasons = found.reasons;
  for (const std::string& note : found.notes()) {
    if (std::ranges::count(reasons, note) == 0) reasons.push_back(note);
  }
  return {{"verdict", kVerdicts[static_cast<int>(found.verdict)]},
          {"exact", found.exact},
          {"reasons", reasons},
          {"truth", outcome_of(found.truth)}};
}

Json grade_call(Request& request) {
  const std::vector<Grade> grades = grades_for(request);
  Json list = Json::array();
  std::ranges::transform(grades, std::back_inserter(list), grade_json);
  return {{"grades", list}, {"csv", show(mark_sheet(grades), Format::kCsv)}};
}

}  // namespace certlp::web
