// certlp solve: the exact answer and its certificate.
#include "cli/command.h"
#include "cli/run_control.h"
#include "model/errors.h"
#include "model/text.h"
#include "output/answer_json.h"
#include "output/answer_text.h"
#include "output/certificate_file.h"
#include "output/statistics_text.h"

namespace certlp::cli {
namespace {

class Solve : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = app.add_subcommand("solve", "Find the exact answer and its certificate");
    command->add_option("MODEL", model_path_, "The model file; - is standard input")->required();
    add_certificate_option(*command, certificate_path_);
    command->add_flag("--json", json_, "Print one JSON object, with every number whole");
    command->add_flag("--all", all_, "List every variable and row, however many there are");
    command->add_flag("--stats", stats_, "Show where the time went");
    add_solver_options(*command, solver_);
    add_read_options(*command, read_);
    command->footer("Example: certlp solve furniture.lp --cert furniture.json");
    return command;
  }

  ExitCode run() override {
    require_separate_output(certificate_path_, {model_path_}, json_);
    output::CertificateFile certificate(certificate_path_);
    certificate.attach(solver_.request);
    RunControl limits(solver_);
    std::optional<exact::StageTimer> timer(std::in_place, statistics_, "reading");
    const Model model = limits.read_model(model_path_, read_, [this](const char* why) {
      return json_ ? output::answer_json({}, {}, why).dump(2) + '\n'
                   : output::answer_heading({}, why);
    });
    timer.reset();

    const integer::Answer answer =
        integer::solve(model, solver_.request, limits.control(), statistics_);
    const char* why = limits.stop_reason();
    limits.clear_progress();
    if (certificate_path_) timer.emplace(statistics_, "writing");
    const bool is_written = certificate.finish(model, answer, solver_.request.lp.threads);
    timer.reset();
    if (is_written && solver_.request.lp_as_vipr && !answer.has_vipr) {
      fmt::print(stderr, "warning: VIPR cannot say 'unbounded', so the certificate is JSON\n");
    }

    if (json_) {
      output::Json object = output::answer_json(model, answer, why);
      if (stats_) object["stats"] = output::statistics_json(statistics_, answer);
      output::print_json(object);
    } else if (certificate_path_ != "-") {
      print_text(model, answer, why, is_written);
    }
    return answer.proved.status == Status::kUndecided ? kUndecided : kProved;
  }

 private:
  void print_text(const Model& model, const integer::Answer& answer, const char* why,
                  bool is_written) const {
    fmt::print("Model:      {}\n{}", output::model_summary(model),
               output::answer_heading(answer, why, model.maximize));
    if (answer.has_vipr || answer.proved.certificate) {
      fmt::print("Proof:      {}verified in exact arithmetic{}\n",
                 answer.proved.status == Status::kUndecided ? "of these bounds only, " : "",
                 is_written ? ", written to " + printable(*certificate_path_) : "");
    }
    fmt::print("{}", output::answer_tables(model, answer, all_));
    if (stats_)
      fmt::print("\n{}", output::statistics_text(output::statistics_json(statistics_, answer)));
  }

  std::string model_path_;
  std::optional<std::string> certificate_path_;
  bool json_ = false;
  bool all_ = false;
  bool stats_ = false;
  SolverArguments solver_;
  ReadOptions read_;
  exact::Statistics statistics_;
};

}  // namespace

std::unique_ptr<Command> solve_command() {
  return std::make_unique<Solve>();
}

}  // namespace certlp::cli
