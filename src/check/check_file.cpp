#include "check/check_file.h"

#include "check/certificate_reader.h"
#include "check/lp_rules.h"
#include "check/vipr_reader.h"
#include "model/errors.h"
#include "model/input_file.h"

namespace certlp::detail {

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

namespace {

// `rest`, if given, goes on where `start` ends.
std::variant<Proved, Rejection> check_vipr(std::string_view start, InputFile* rest,
                                           const std::string& path, const Model* model) {
  const vipr::Source source = [&](std::string& buffer) {
    constexpr std::size_t kPiece = 1 << 16;
    if (start.empty()) return rest != nullptr && rest->read_more(buffer);
    buffer += start.substr(0, kPiece);
    start.remove_prefix(std::min(kPiece, start.size()));
    return true;
  };
  const auto result = vipr::check_proof(source, path, model);
  if (const auto* rejection = std::get_if<Rejection>(&result)) return *rejection;
  return Proved::by(std::get<vipr::Claim>(result));
}

}  // namespace

std::variant<Proved, Rejection> check_file(const std::string& path, const Model* model) {
  InputFile file(path);
  std::string start;
  file.read_more(start);
  if (vipr::looks_like_vipr(start)) return check_vipr(start, &file, path, model);
  return check_text(file.read_text(std::move(start)), path, model);
}

std::variant<Proved, Rejection> check_text(const std::string& text, const std::string& path,
                                           const Model* model) {
  if (vipr::looks_like_vipr(text)) return check_vipr(text, nullptr, path, model);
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

}  // namespace certlp::detail
