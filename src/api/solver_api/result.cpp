#include "certify/certify.h"
#include "check/lp_rules.h"
#include "check/vipr_reader.h"
#include "results/read_result.h"
#include "solver_api/record.h"
#include "solver_api/view_part.h"
#include "support/output_file.h"
#include "support/variables.h"
#include "views/answer_text.h"

namespace certlp {
namespace detail {
namespace {

[[noreturn]] void no_such_value(const char* call) {
  throw Error(fmt::format("{}: this result has no such value", call));
}

const ScaledVector& point_of(const Answer& answer, const char* call) {
  if (!answer.point) no_such_value(call);
  return *answer.point;
}

const ScaledVector& ray_of(const Answer& answer, const char* call) {
  if (answer.proved.status != Status::kUnbounded) no_such_value(call);
  return answer.proved.certificate->ray;
}

const ScaledVector& duals_of(const Answer& answer, const char* call) {
  const std::optional<Certificate>& proof = answer.proved.certificate;
  if (!proof || proof->status == Status::kUnbounded) no_such_value(call);
  return proof->status == Status::kOptimal ? proof->dual : proof->farkas;
}

Number entry_of(const ScaledVector& vector, int index, const char* call) {
  return Access::number(vector[checked_index(index, vector.values.size(), call)]);
}

// The longest numerator or denominator as the certificate holds it.
std::size_t longest_bits(const Certificate& certificate) {
  std::size_t bits = 0;
  const auto measure = [&bits](const Rational& value) {
    const GmpView view(value);
    bits = std::max(
        {bits, mpz_sizeinbase(view.numerator(), 2), mpz_sizeinbase(view.denominator(), 2)});
  };
  for (const ScaledVector* vector :
       {&certificate.primal, &certificate.dual, &certificate.farkas, &certificate.ray}) {
    measure(vector->denominator);
    std::ranges::for_each(vector->values, measure);
  }
  return bits;
}

// `text` is the certificate's, if that is JSON.
SolveRecord record_of_proof(const certlp::Model& given, std::variant<Proved, Rejection> checked,
                            const std::string& text, const std::string& path) {
  if (const auto* rejection = std::get_if<Rejection>(&checked))
    throw InputError(path, 0, "this does not prove the model: " + rejection->reason());
  const Model& model = Access::of(given);
  SolveRecord record{given};
  record.is_from_certificate = true;
  Answer& answer = record.answer;
  answer.proved = std::get<Proved>(std::move(checked));
  answer.has_vipr = !answer.proved.certificate;
  if (answer.has_vipr) return record;
  record.keeps_certificate = true;
  if (answer.proved.status != Status::kInfeasible) answer.point = answer.proved.certificate->primal;
  answer.basis =
      claims::starting_basis(model, claims::parse_result(text, path, model), {}).value_or(Basis());
  return record;
}

}  // namespace
}  // namespace detail

using detail::Access;

Result Result::from_certificate(const Model& model, const std::string& path) {
  // A JSON text is kept for its basis, since a pipe can only be read once.
  detail::InputFile file(path);
  const bool is_streamed = detail::vipr::looks_like_vipr(file.first_bytes());
  const std::string text = is_streamed ? "" : file.read_text();
  auto checked = is_streamed ? detail::check_file(std::move(file), &Access::of(model))
                             : detail::check_text(text, path, &Access::of(model));
  return Access::result<Result>(detail::record_of_proof(model, std::move(checked), text, path));
}

Result Result::from_certificate(const Model& model, const Certificate& certificate) {
  const std::string name = "certificate";
  std::string text = detail::plain_argument(certificate.text(), "Result::from_certificate");
  detail::SolveRecord record = detail::record_of_proof(
      model, detail::check_text(text, name, &Access::of(model)), text, name);
  record.proof = std::move(text);
  return Access::result<Result>(std::move(record));
}

const Model& Result::model() const {
  return record_->model;
}

Status Result::status() const {
  return record_->answer.proved.status;
}

std::string Result::stop_reason() const {
  return record_->answer.stop_reason;
}

Number Result::objective() const {
  if (status() != Status::kOptimal)
    throw Error(fmt::format("Result::objective: the status is {}", to_string(status())));
  return *range().lower;
}

Bounds Result::range() const {
  return detail::public_bounds(record_->answer.proved.range);
}

bool Result::has_point() const {
  return record_->answer.point.has_value();
}

Number Result::value(int variable) const {
  return detail::entry_of(detail::point_of(record_->answer, "Result::value"), variable,
                          "Result::value");
}

std::vector<Number> Result::values() const {
  return detail::public_vector(detail::point_of(record_->answer, "Result::values"));
}

std::vector<Number> Result::activities() const {
  const detail::ScaledVector& x = detail::point_of(record_->answer, "Result::activities");
  detail::ScaledVector activities{{}, x.denominator};
  for (const detail::ExactSum& sum : detail::row_activities(Access::of(model()), x))
    activities.values.push_back(sum.value());
  return detail::public_vector(activities);
}

Number Result::ray(int variable) const {
  return detail::entry_of(detail::ray_of(record_->answer, "Result::ray"), variable, "Result::ray");
}

std::vector<Number> Result::direction() const {
  return detail::public_vector(detail::ray_of(record_->answer, "Result::direction"));
}

bool Result::has_duals() const {
  return record_->answer.proved.certificate && status() != Status::kUnbounded;
}

Number Result::dual(int row) const {
  return detail::entry_of(detail::duals_of(record_->answer, "Result::dual"), row, "Result::dual");
}

std::vector<Number> Result::duals() const {
  return detail::public_vector(detail::duals_of(record_->answer, "Result::duals"));
}

std::vector<Number> Result::reduced_costs() const {
  constexpr const char* kCall = "Result::reduced_costs";
  if (status() != Status::kOptimal) detail::no_such_value(kCall);
  return detail::public_vector(
      detail::reduced_costs_of(Access::of(model()), detail::duals_of(record_->answer, kCall)));
}

std::optional<Basis> Result::basis() const {
  const detail::Basis& places = record_->answer.basis;
  if (places.empty()) return std::nullopt;
  const auto rows = places.begin() + model().variable_count();
  return Basis{{places.begin(), rows}, {rows, places.end()}};
}

std::int64_t Result::iterations() const {
  return record_->statistics.iterations;
}

Statistics Result::statistics() const {
  Statistics statistics = record_->statistics;
  if (const auto& proof = record_->answer.proved.certificate)
    statistics.answer_bits = static_cast<std::int64_t>(detail::longest_bits(*proof));
  return statistics;
}

ProofFormat Result::proof_format() const {
  if (record_->answer.has_vipr) return ProofFormat::kVipr;
  return record_->answer.proved.certificate ? ProofFormat::kJson : ProofFormat::kNone;
}

Certificate Result::certificate() const {
  if (record_->proof) return Certificate(*record_->proof);
  if (!record_->keeps_certificate)
    throw Error("Result::certificate: nothing was proved, or the proof was not kept");
  return Certificate(detail::certificate_text(Access::of(model()), record_->answer));
}

View Result::summary() const {
  namespace output = detail::output;
  return detail::view_of(
      {[record = record_](output::Document& document, auto&) {
         document.add(output::Document::Verbatim{output::answer_heading(
             Access::of(record->model), record->answer, record->written_to)});
       },
       [record = record_](output::Json& object, auto&) {
         object.update(output::answer_summary_json(Access::of(record->model), record->answer));
       }});
}

View Result::details() const {
  namespace output = detail::output;
  return detail::view_of(
             {[record = record_](output::Document& document, const ShowOptions& options) {
                output::add_answer_tables(document, Access::of(record->model), record->answer,
                                          options.all);
              },
              {}}) +
         detail::vectors_as_json(*this);
}

View detail::vectors_as_json(const Result& result) {
  return view_of(
      {{},
       [kept_alive = result](output::Json&, auto&) {},
       output::answer_vectors(Access::of(result.model()), Access::record_of(result).answer)});
}

View::View(const Result& result) : View(result.summary() + result.details()) {}

void write(const Certificate& certificate, const std::string& path) {
  detail::write_file(path, certificate.text());
}

}  // namespace certlp
