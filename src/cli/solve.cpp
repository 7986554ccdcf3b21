// certlp solve: the exact answer and its certificate.
#include "cli/command.h"
#include "cli/presentation.h"
#include "cli/run_control.h"
#include "cli/what_if.h"
#include "output/analysis_view.h"
#include "output/answer_text.h"
#include "output/certificate_file.h"
#include "output/statistics_text.h"

namespace certlp::cli {
namespace {

class Solve : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = add_command(app, "solve", "Find the exact answer and its certificate", "certlp solve furniture.lp --cert furniture.json");
    add_certificate_option(*command, certificate_path_);
    command->add_flag("--conflict", wants_conflict_, "If infeasible, find an irreducible set of conflicting rows and bounds");
    command->add_flag("--all", all_, "List every variable and row, however many there are");
    command->add_flag("--stats", stats_, "Show where the time went");
    presentation_.declare(*command);
    what_if_.declare(*command);
    add_solver_options(*command, solver_);
    return command;
  }

  ExitCode run() override {
    require_separate_output(certificate_path_, {model_path}, presentation_.json);
    require_separate_output(what_if_.model_path(), {model_path, what_if_.certificate_path()}, true);
    output::CertificateFile certificate(certificate_path_);
    integer::Request& request = solver_.request;
    certificate.attach(request);
    RunControl limits(solver_, presentation_.json);
    std::optional<exact::StageTimer> timer(std::in_place, statistics_, "reading");
    Model model = limits.read_model(model_path, read_options);
    timer.reset();

    before_ = what_if_.apply(model, request.lp, limits.control());
    if (before_ && !before_->basis.empty()) request.start_basis = &before_->basis;
    if (before_ && before_->point) request.start_point = &*before_->point;
    integer::Answer answer = integer::solve(model, request, limits.control(), statistics_);
    if (wants_conflict_ && answer.proved.status == Status::kInfeasible) {
      conflict_ = analysis::find_conflict(model, answer, request.lp, limits.control());
      if (answer.proved.certificate) answer.proved.certificate = conflict_->proof->certificate;
    }
    const char* why = RunControl::stop_reason();
    limits.clear_progress();
    if (certificate_path_) timer.emplace(statistics_, "writing");
    const bool is_written = certificate.finish(model, answer, request.lp.threads);
    timer.reset();
    if (is_written && request.lp_as_vipr && !answer.has_vipr) {
      fmt::print(stderr, "warning: VIPR cannot say 'unbounded', so the certificate is JSON\n");
    }

    if (presentation_.json) {
      print_json(model, answer, why);
    } else if (certificate_path_ != "-") {
      print_text(model, answer, why, is_written);
    }
    return answer.proved.status == Status::kUndecided ? kUndecided : kProved;
  }

 private:
  void print_json(const Model& model, const integer::Answer& answer, const char* why) const {
    output::Json object = output::answer_json(model, answer, why);
    if (before_) object["before"] = output::comparison_json(model, *before_, answer);
    if (conflict_) object["conflict"] = output::conflict_json(model, *conflict_);
    if (stats_) object["stats"] = output::statistics_json(statistics_, answer);
    output::print_json(object);
  }

  void print_text(const Model& model, const integer::Answer& answer, const char* why, bool is_written) const {
    std::string heading = fmt::format("Model:      {}\n{}", output::model_summary(model), output::answer_heading(answer, why, model.maximize));
    if (answer.has_vipr || answer.proved.certificate) {
      heading += fmt::format("Proof:      {}verified in exact arithmetic{}\n", answer.proved.status == Status::kUndecided ? "of these bounds only, " : "",
                             is_written ? ", written to " + printable(*certificate_path_) : "");
    }
    output::Document document;
    document.add(output::Document::Verbatim{heading});
    if (before_) output::add_comparison(document, model, *before_, answer);
    if (conflict_) {
      output::add_conflict(document, model, *conflict_);
    } else {
      output::add_answer_tables(document, model, answer, all_);
    }
    if (stats_) document.add(output::statistics_table(output::statistics_json(statistics_, answer)));
    fmt::print("{}", document.render(presentation_.format));
  }

  std::optional<std::string> certificate_path_;
  bool wants_conflict_ = false;
  bool all_ = false;
  bool stats_ = false;
  Presentation presentation_;
  WhatIf what_if_;
  SolverArguments solver_;
  exact::Statistics statistics_;
  std::optional<integer::Answer> before_;
  std::optional<analysis::Conflict> conflict_;
};

}  // namespace

std::unique_ptr<Command> solve_command() {
  return std::make_unique<Solve>();
}

}  // namespace certlp::cli
