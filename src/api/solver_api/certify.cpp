#include "certlp/certify.h"

#include <cmath>

#include "certify/certify.h"
#include "results/read_result.h"
#include "solver_api/record.h"
#include "solver_api/view_part.h"
#include "views/verdict.h"

namespace certlp {
namespace detail {
namespace {

std::optional<claims::Printed> reported(const Reported& number, int digits, const char* what) {
  if (const Number* exact = std::get_if<Number>(&number)) return {{Access::of(*exact)}};
  const double* rounded = std::get_if<double>(&number);
  if (rounded == nullptr) return std::nullopt;
  if (!std::isfinite(*rounded)) malformed("certify: the {} holds {}", what, *rounded);
  return claims::printed(fmt::format("{}", *rounded), digits);
}

std::optional<claims::Printed> reported_if_finite(const Reported& number, int digits) {
  const double* rounded = std::get_if<double>(&number);
  return rounded != nullptr && !std::isfinite(*rounded) ? std::nullopt
                                                        : reported(number, digits, "");
}

// Without `is_open`, every value must be there.
std::optional<claims::PrintedVector> reported(const std::vector<Reported>& numbers, int size,
                                              int digits, const char* what,
                                              std::vector<bool>* is_open = nullptr) {
  if (numbers.empty()) return std::nullopt;
  if (std::ssize(numbers) != size)
    malformed("certify: the {} has {} values, but the model needs {}", what, numbers.size(), size);
  claims::PrintedVector vector(size);
  for (int k = 0; k < size; ++k) {
    std::optional<claims::Printed> number = reported(numbers[k], digits, what);
    if (!number && is_open == nullptr) malformed("certify: value {} of the {} is absent", k, what);
    if (is_open != nullptr) is_open->push_back(!number);
    if (number) vector.set(k, std::move(*number));
  }
  return vector;
}

claims::Claim claim_of(const Solution& solution, const Model& model) {
  const int digits = solution.digits;
  if (digits < 1 || digits > 17) malformed("certify: a double has from 1 to 17 digits");
  claims::Claim claim;
  claim.status = solution.status;
  claim.objective = reported(solution.objective, digits, "objective");
  claim.point = reported(solution.point, model.column_count(), digits, "point", &claim.is_open);
  claim.duals = reported(solution.duals, model.row_count(), digits, "dual solution");
  claim.ray = reported(solution.ray, model.column_count(), digits, "ray");
  claim.farkas = reported(solution.farkas, model.row_count(), digits, "Farkas ray");
  if (solution.basis) claim.basis = basis_of(*solution.basis, model, "certify: the basis");
  claim.gap = reported_if_finite(solution.gap, digits);
  claim.bound = reported_if_finite(solution.bound, digits);
  if (claim.gap && claim.gap->value.sign() < 0) malformed("certify: a gap cannot be negative");
  claim.drop_iterate();
  return claim;
}

claims::Claim read_claim(const Claim& given, const Model& model) {
  claims::Claim claim = claims::read_result(given.files, model);
  const auto add_text = [&](const std::string& text) {
    claim.merge(claims::parse_result(plain_argument(text, "certify"), "text", model));
  };
  if (!given.text.empty()) add_text(given.text);
  std::ranges::for_each(given.texts, add_text);
  if (!given.answer.empty()) claim.merge(claims::claim_from_word(given.answer));
  claim.merge(claim_of(given.solution, model));
  if (claim.is_empty())
    malformed("there is nothing to certify: name a result file, or give a claim");
  return claim;
}

claims::Standard standard_of(const Claim& claim, const SolveOptions& options) {
  if (!(claim.tolerance >= 0 && claim.tolerance < 1))
    malformed("the tolerance must be from 0 to below 1");
  if (claim.gap && !(*claim.gap >= 0 && std::isfinite(*claim.gap)))
    malformed("the gap must be 0 or more, as a fraction: 0.01 is 1%");
  claims::Standard standard{.tolerance = Access::of(Number::from_decimal(claim.tolerance)),
                            .threads = options.threads};
  if (claim.gap) standard.gap = Access::of(Number::from_decimal(*claim.gap));
  return standard;
}

const claims::Judgement& judgement_of(const Certification& certification) {
  return Access::record_of(certification.truth).judgement;
}

}  // namespace
}  // namespace detail

using detail::Access;

Certification certify(const Model& model, const Claim& claim, const SolveOptions& options) {
  const detail::Model& inner = Access::of(model);
  const Result truth =
      detail::recorded(model, options, [&](detail::Setup& setup, detail::SolveRecord& record) {
        const detail::claims::Standard standard = detail::standard_of(claim, options);
        auto found = detail::claims::certify(inner, detail::read_claim(claim, inner), standard,
                                             setup.request, setup.control, record.statistics);
        record.answer = std::move(found.truth);
        record.judgement = std::move(found.judgement);
      });
  const detail::claims::Judgement& judgement = Access::record_of(truth).judgement;
  const Outcome outcome = judgement.outcome();
  return {outcome == Outcome::kWrong       ? Verdict::kRefuted
          : outcome == Outcome::kUndecided ? Verdict::kUndecided
                                           : Verdict::kConfirmed,
          outcome == Outcome::kExact, detail::output::verdict_reasons(judgement), truth};
}

std::vector<Finding> Certification::findings() const {
  std::vector<Finding> all;
  for (const detail::claims::Finding& found : detail::judgement_of(*this).findings) {
    std::optional<Element> element;
    if (found.row >= 0 || found.column >= 0)
      element = {found.row >= 0, std::max(found.row, found.column)};
    all.push_back({found.part, found.outcome, found.cause, element, Access::number(found.amount),
                   Access::number(found.allowance), found.text()});
  }
  return all;
}

std::vector<std::string> Certification::causes() const {
  return detail::judgement_of(*this).causes;
}

std::vector<std::string> Certification::notes() const {
  return detail::judgement_of(*this).notes;
}

std::optional<Gap> Certification::gap() const {
  const std::optional<detail::claims::Gap>& gap = detail::judgement_of(*this).gap;
  if (!gap) return std::nullopt;
  return Gap{Access::number(gap->absolute),
             gap->relative ? std::optional(Access::number(*gap->relative)) : std::nullopt,
             gap->is_bound};
}

View::View(const Certification& certification) {
  namespace output = detail::output;
  const Result truth = certification.truth;
  *this = detail::view_of({[truth](output::Document& document, auto&) {
                             const detail::SolveRecord& record = Access::record_of(truth);
                             document.add(output::Document::Verbatim{
                                 output::verdict_text(record.answer, record.judgement)});
                           },
                           [truth](output::Json& object, auto&) {
                             const detail::SolveRecord& record = Access::record_of(truth);
                             object.update(output::verdict_json(Access::of(record.model),
                                                                record.answer, record.judgement));
                           }});
  // The vectors of the true answer are the evidence of a refutation, and otherwise only bulk.
  if (Access::record_of(truth).judgement.outcome() == Outcome::kWrong)
    *this += detail::vectors_as_json(truth);
}

}  // namespace certlp
