// certlp ranges: shadow prices, reduced costs, and how far each cost and side can move.
#include "cli/command.h"

namespace certlp::cli {
namespace {

class RangesCommand : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = add_command(app, "ranges", "Shadow prices and exact sensitivity ranges",
                                    "certlp ranges furniture.lp");
    presentation_.declare(*command);
    add_solver_options(*command, solver_);
    return command;
  }

  ExitCode run() override {
    RunControl limits(solver_, presentation_.is_json());
    const Model model = limits.read_model(reading, model_path);
    require_linear(model, "has no shadow prices");
    const Result result = solve(model, limits.options());
    const Ranges found = ranges(result, limits.options());
    limits.print(presentation_, found);
    return kProved;
  }

 private:
  Presentation presentation_;
  SolveOptions solver_;
};

}  // namespace

std::unique_ptr<Command> ranges_command() {
  return std::make_unique<RangesCommand>();
}

}  // namespace certlp::cli
