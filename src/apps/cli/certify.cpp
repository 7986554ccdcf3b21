// certlp certify: confirms or refutes another solver's result.
#include "cli/command.h"

namespace certlp::cli {
namespace {

class CertifyCommand : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = add_command(app, "certify", "Confirm or refute another solver's result",
                                    "certlp certify furniture.lp furniture.sol");
    command->add_option("RESULT", claim_.files,
                        "The solution or basis files of one result; their format is recognised");
    command->add_option("--claim", claim_.answer, "A claim without a file")
        ->type_name("NUMBER|infeasible|unbounded");
    command->add_option("--tolerance", claim_.tolerance, "Relative tolerance (default 1e-6)")
        ->type_name("NUMBER");
    command
        ->add_option("--gap", claim_.gap,
                     "Accept a feasible point within this fraction of the optimum")
        ->type_name("NUMBER");
    add_certificate_option(*command, solver_.certificate_path);
    presentation_.declare(*command);
    command->add_flag("--stats", stats_, "Show where the time went");
    add_solver_options(*command, solver_);
    return command;
  }

  ExitCode run() override {
    require_separate_output(solver_.certificate_path, {model_path}, true);
    require_separate_output(solver_.certificate_path, claim_.files, true);
    RunControl limits(solver_, presentation_.is_json());
    const Model model = limits.read_model(reading, model_path);
    const Certification certification = certify(model, claim_, limits.options());
    limits.print(presentation_,
                 certification + (stats_ ? View(certification.truth.statistics()) : View()),
                 certification.truth.status() == Status::kUndecided);
    return std::array{kProved, kInvalid, kUndecided}[static_cast<int>(certification.verdict)];
  }

 private:
  Claim claim_;
  bool stats_ = false;
  Presentation presentation_;
  SolveOptions solver_;
};

}  // namespace

std::unique_ptr<Command> certify_command() {
  return std::make_unique<CertifyCommand>();
}

}  // namespace certlp::cli
