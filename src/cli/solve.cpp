// certlp solve: the exact answer and its certificate.
#include <filesystem>

#include "cli/command.h"
#include "cli/run_control.h"
#include "model/errors.h"
#include "model/text.h"
#include "output/answer_json.h"
#include "output/answer_text.h"
#include "output/certificate_writer.h"
#include "output/number_format.h"
#include "output/statistics_text.h"

namespace certlp::cli {
namespace {

using output::Json;

class Solve : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = app.add_subcommand("solve", "Find the exact answer and its certificate");
    command->add_option("MODEL", model_path_, "MPS or CPLEX LP file; - is standard input")
        ->required();
    command->add_option("--cert", certificate_path_, "Write the certificate; gzipped if named .gz")
        ->type_name("FILE");
    command->add_flag("--json", json_, "Print one JSON object, with every number whole");
    command->add_flag("--all", all_, "List every variable and row, however many there are");
    command->add_flag("--stats", stats_, "Show where the time went");
    add_solver_options(*command, solver_);
    add_read_options(*command, read_);
    command->footer("Example: certlp solve furniture.lp --cert furniture.json");
    return command;
  }

  ExitCode run() override {
    check_certificate_path();
    RunControl limits(solver_);
    std::optional<exact::StageTimer> timer(std::in_place, statistics_, "reading");
    const Model model =
        limits.read_model(model_path_, read_, [this](const char* why) { return undecided(why); });
    timer.reset();
    if (model.has_integers()) {
      throw InputError(model_path_, 0,
                       "the model has integer columns; --relax solves its relaxation");
    }
    exact::Solution solution;
    try {
      solution = exact::solve_lp(model, solver_.options, limits.control(), statistics_);
    } catch (const simplex::Interrupted&) {
      limits.clear_progress();
      fmt::print("{}", undecided(RunControl::stop_reason()));
      return kUndecided;
    }
    limits.clear_progress();
    if (certificate_path_) {
      timer.emplace(statistics_, "writing");
      output::OutputFile file(*certificate_path_);
      output::write_certificate(file, model, solution, solver_.options.threads);
      file.commit();
      timer.reset();
    }
    if (json_) {
      print_json(model, solution.certificate);
    } else if (certificate_path_ != "-") {
      print_text(model, solution.certificate);
    }
    return kProved;
  }

 private:
  void check_certificate_path() const {
    if (!certificate_path_) return;
    if (certificate_path_->empty()) malformed("--cert needs a file name");
    if (json_ && certificate_path_ == "-")
      malformed("--json and --cert - both need standard output");
    std::error_code absent;
    if (std::filesystem::equivalent(model_path_, *certificate_path_, absent)) {
      malformed("--cert names the model itself, which would be lost");
    }
    output::OutputFile::require_writable(*certificate_path_);
  }

  std::string undecided(const char* reason) const {
    if (!json_) return fmt::format("Status:     undecided ({})\n", reason);
    return Json{{"status", "undecided"}, {"reason", reason}, {"verified", false}}.dump(2) + '\n';
  }

  void print_json(const Model& model, const Certificate& answer) const {
    Json object{{"status", status_name(answer.status)}};
    if (answer.status == Status::kOptimal) {
      object["objective"] = answer.objective.to_string();
      object["objective_decimal"] = output::decimal_text(answer.objective, 17);
    }
    object["verified"] = true;
    object["sense"] = model.maximize ? "maximize" : "minimize";
    output::add_answer_vectors(object, model, answer);
    if (stats_) object["stats"] = output::statistics_json(statistics_, answer);
    output::print_json(object);
  }

  void print_text(const Model& model, const Certificate& answer) const {
    fmt::print("Model:      {}\nStatus:     {}\n", output::model_summary(model),
               status_name(answer.status));
    if (answer.status == Status::kOptimal) {
      fmt::print("Objective:  {}\n", output::text_with_decimal(answer.objective));
    }
    fmt::print("Proof:      verified in exact arithmetic{}\n",
               certificate_path_ ? ", written to " + printable(*certificate_path_) : "");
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
