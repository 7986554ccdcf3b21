#include "check/check_file.h"

#include "check/certificate_reader.h"
#include "check/lp_rules.h"
#include "check/vipr_reader.h"
#include "model/errors.h"
#include "model/input_file.h"

namespace certlp {

Proved Proved::by(Certificate accepted) {
  Interval range;
  if (accepted.status == Status::kOptimal) range = {accepted.objective, accepted.objective};
  return {accepted.status, std::move(range), std::move(accepted)};
}

Proved Proved::by(const vipr::Claim& accepted) {
  if (accepted.infeasible) return {Status::kInfeasible, {}, {}};
  const bool is_point = accepted.range.lower && accepted.range.lower == accepted.range.upper;
  return {is_point ? Status::kOptimal : Status::kUndecided, accepted.range, {}};
}

std::string Proved::text() const {
  if (status == Status::kOptimal) return "optimal, objective " + range.lower->to_string();
  if (status != Status::kUndecided) return status_name(status);
  return fmt::format("range, objective from {} to {}",
                     range.lower ? range.lower->to_string() : "-inf",
                     range.upper ? range.upper->to_string() : "inf");
}

std::variant<Proved, Rejection> check_file(const std::string& path, const Model* model) {
  InputFile file(path);
  std::string text;
  file.read_more(text);
  const bool streams = vipr::looks_like_vipr(text);
  if (!streams) text = file.read_text(std::move(text));

  if (vipr::looks_like_vipr(text)) {
    const vipr::Source source = [&](std::string& buffer) {
      if (text.empty()) return streams && file.read_more(buffer);
      buffer += std::exchange(text, {});
      return true;
    };
    const auto result = vipr::check_proof(source, path, model);
    if (const auto* rejection = std::get_if<Rejection>(&result)) return *rejection;
    return Proved::by(std::get<vipr::Claim>(result));
  }
  if (model == nullptr) {
    throw InputError(path, 0,
                     "only a VIPR proof can be checked alone; give a model and a certificate");
  }
  auto parsed = parse_certificate(text, path, *model);
  if (const auto* rejection = std::get_if<Rejection>(&parsed)) return *rejection;
  auto& certificate = std::get<Certificate>(parsed);
  if (const Verdict fault = check_certificate(*model, certificate)) return *fault;
  return Proved::by(std::move(certificate));
}

}  // namespace certlp
