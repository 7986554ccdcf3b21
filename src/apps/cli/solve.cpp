// certlp solve: the exact answer and its certificate.
#include "batch/folders.h"
#include "cli/command.h"
#include "cli/what_if.h"

namespace certlp::cli {
namespace {

class SolveCommand : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = add_command(app, "solve", "Find the exact answer and its certificate",
                                    "certlp solve furniture.lp --cert furniture.json");
    add_certificate_option(*command, solver_.certificate_path);
    command
        ->add_option_function<std::string>(
            "--expect", [this](const std::string& text) { expectation_.emplace(text); },
            "Exit with 1 unless this is proved: 280, '<=300', optimal, infeasible or unbounded")
        ->type_name("ANSWER");
    command->add_flag("--conflict", wants_conflict_,
                      "If infeasible, find an irreducible set of conflicting rows and bounds");
    command->add_flag("--all", presentation_.options.all,
                      "List every variable and row, however many there are");
    command->add_flag("--stats", stats_, "Show where the time went");
    presentation_.declare(*command);
    command->add_option("--fields", presentation_.options.fields, "Print only these JSON fields")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("NAME,...")
        ->needs("--json");
    command
        ->add_option("--decimals", presentation_.options.digits,
                     "Print JSON vectors to this many significant digits")
        ->check(CLI::PositiveNumber.description(""))
        ->type_name("N")
        ->needs("--json");
    what_if_.declare(*command);
    add_solver_options(*command, solver_);
    add_choice(*command, "--method", solver_.method, {"auto", "dual", "primal", "barrier", "pdhg"},
               "For an LP: a simplex, interior point or first-order method; by default they race")
        ->group("Solver");
    command
        ->add_option_function<std::string>(
            "--gap", [this](const std::string& text) { solver_.gap.emplace(text); },
            "Stop an integer model once the best point is proved within this fraction of the "
            "optimum")
        ->type_name("NUMBER")
        ->group("Solver");
    return command;
  }

  ExitCode run() override {
    require_separate_output(solver_.certificate_path, {model_path}, presentation_.is_json());
    what_if_.require_safe_output(model_path);
    RunControl limits(solver_, presentation_.is_json());
    const auto start = std::chrono::steady_clock::now();
    Model model = limits.read_model(reading, model_path);
    reading_time_ = std::chrono::steady_clock::now() - start;
    before_ = what_if_.apply(model, limits);
    const std::string path = solver_.certificate_path.value_or("");
    const bool names_vipr = batch::without_gz(CLI::detail::to_lower(path)).ends_with(".vipr");
    SolveOptions options = limits.options();
    // A conflict has a JSON certificate of its own, so the writing waits until that is known.
    const bool writes_later =
        wants_conflict_ && !path.empty() && path != "-" && !names_vipr && !model.has_integers();
    if (writes_later) {
      require_writable(path);
      options.certificate_path.reset();
      options.keep_proof = true;
    }
    const Result result = limits.within_limits(
        model, [&] { return before_ ? solve(model, *before_, options) : solve(model, options); });
    if (wants_conflict_ && result.status() == Status::kInfeasible)
      conflict_ = conflict(result, limits.options());
    if (writes_later && result.status() != Status::kUndecided) write_certificate(result, path);
    limits.clear_progress();
    if (expectation_) complaint_ = expectation_->complaint(result.status(), result.range());

    if (result.proof_format() == ProofFormat::kJson && names_vipr)
      print_warnings({"VIPR cannot say 'unbounded', so the certificate is JSON"});
    if (path != "-")
      limits.print(presentation_, view_of(result), result.status() == Status::kUndecided);
    return exit_code(result);
  }

 private:
  // The conflict's own weighs only its members.
  void write_certificate(const Result& result, const std::string& path) {
    const bool is_of_conflict = conflict_ && conflict_->certificate;
    write(is_of_conflict ? *conflict_->certificate : result.certificate(), path);
    written_ = View::paragraph(fmt::format("The {}certificate is written to {}",
                                           is_of_conflict ? "conflict's " : "", printable(path)));
  }

  // A person sees what changed before the long tables, and a conflict instead of them.
  View view_of(const Result& result) const {
    View view = presentation_.is_json() ? result : result.summary() + written_;
    if (before_) view += comparison(*before_, result);
    if (expectation_) view += json_view({{"expectation_met", !complaint_}});
    if (conflict_) view += *conflict_;
    if (!conflict_ && !presentation_.is_json()) view += result.details();
    view += optima(result);
    if (!stats_) return view;
    Statistics statistics = result.statistics();
    statistics.stages.insert(statistics.stages.begin(), {"reading", reading_time_.count()});
    return view + statistics;
  }

  ExitCode exit_code(const Result& result) const {
    if (expectation_ && !complaint_) return kProved;
    // A gap that is reached is what was asked for, but it does not settle an expectation.
    if (result.status() == Status::kUndecided)
      return result.stop_reason() == "gap limit" && !expectation_ ? kProved : kUndecided;
    if (!complaint_) return kProved;
    std::fflush(stdout);
    fmt::print(stderr, "certlp: {}\n", *complaint_);
    return kInvalid;
  }

  std::optional<Expectation> expectation_;
  bool wants_conflict_ = false;
  bool stats_ = false;
  Presentation presentation_;
  WhatIf what_if_;
  SolveOptions solver_;

  std::chrono::duration<double> reading_time_{};
  std::optional<Result> before_;
  std::optional<Conflict> conflict_;
  View written_;
  std::optional<std::string> complaint_;
};

}  // namespace

std::unique_ptr<Command> solve_command() {
  return std::make_unique<SolveCommand>();
}

}  // namespace certlp::cli
