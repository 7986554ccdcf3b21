#include "solver_api/record.h"

#include "solver_api/certificate_file.h"
#include "write/certificate_writer.h"

namespace certlp::detail {

Setup::Setup(const SolveOptions& options) {
  using Clock = Control::Clock;
  options.validate();
  request.threads = options.threads;
  request.method = options.method;
  request.presolve = options.presolve;
  request.node_limit = options.node_limit.value_or(INT64_MAX);
  request.cuts = options.cuts;
  control.cancel = options.cancel;
  control.progress = options.progress;
  if (!options.time_limit) return;
  const std::chrono::duration<double> limit(std::min(*options.time_limit, 1e9));
  control.deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(limit);
}

Result recorded(const certlp::Model& model, const SolveOptions& options,
                const std::function<void(Setup&, SolveRecord&)>& find) {
  Setup setup(options);
  SolveRecord record{model};
  CertificateFile file(options.certificate_path);
  file.attach(setup.request);
  if (options.keep_proof && !options.certificate_path) {
    setup.request.vipr = [&record](std::string_view text) {
      (record.proof ? *record.proof : record.proof.emplace()) += text;
    };
    setup.request.take_back_vipr = [&record] { record.proof.reset(); };
  }
  find(setup, record);
  if (options.certificate_path) {
    const StageTimer timer(record.statistics, "writing");
    try {
      if (file.finish(Access::of(model), record.answer, options.threads, setup.control))
        record.written_to = options.certificate_path;
    } catch (const Interrupted&) {  // The proof was asked for, so there is no answer without it.
      record.answer = {{}, {}, {}, false, setup.control.stop_reason()};
      record.judgement = {};
    }
  }
  record.keeps_certificate = options.keep_proof && record.answer.proved.certificate;
  return Access::result<Result>(std::move(record));
}

Basis basis_for(const SolveRecord& record, const Model& model) {
  const Basis& old = record.answer.basis;
  if (old.empty()) return {};
  const auto rows = old.begin() + record.model.variable_count();
  Basis basis(old.begin(), rows);
  basis.resize(model.columns.size(), Place::kLower);
  basis.insert(basis.end(), rows, old.end());
  basis.resize(model.columns.size() + model.rows.size(), Place::kBasic);
  return basis;
}

Basis basis_of(const certlp::Basis& basis, const Model& model, const char* what) {
  if (basis.variables.size() != model.columns.size() || basis.rows.size() != model.rows.size()) {
    throw Error(fmt::format("{} has {} variables and {} rows, but the model has {} and {}", what,
                            basis.variables.size(), basis.rows.size(), model.column_count(),
                            model.row_count()));
  }
  Basis places = basis.variables;
  places.insert(places.end(), basis.rows.begin(), basis.rows.end());
  return places;
}

std::string certificate_text(const Model& model, const Answer& answer) {
  std::string text;
  output::write_certificate([&text](std::string_view piece) { text += piece; }, model,
                            answer.proved.certificate.value(), answer.basis, 1);
  return text;
}

void require_linear(const Model& model, const char* lack) {
  if (model.has_integers()) throw Error(fmt::format("an integer model {}; relax it first", lack));
}

}  // namespace certlp::detail
