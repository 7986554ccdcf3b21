// certlp certify: confirms or refutes another solver's result.
#include "claims/read_result.h"
#include "cli/command.h"
#include "cli/run_control.h"
#include "model/errors.h"
#include "output/answer_text.h"
#include "output/certificate_file.h"
#include "output/statistics_text.h"
#include "output/verdict.h"

namespace certlp::cli {
namespace {

class Certify : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = add_command(app, "certify", "Confirm or refute another solver's result", "certlp certify furniture.lp furniture.sol");
    command->add_option("RESULT", result_paths_, "The solution or basis files of one result; their format is recognised");
    command->add_option("--claim", word_, "A claim without a file")->type_name("NUMBER|infeasible|unbounded");
    command->add_option("--tolerance", standard_.tolerance, "Relative tolerance (default 1e-6)")->type_name("NUMBER");
    add_certificate_option(*command, certificate_path_);
    command->add_flag("--json", json_, "Print one JSON object");
    command->add_flag("--stats", stats_, "Show where the time went");
    add_solver_options(*command, solver_);
    return command;
  }

  ExitCode run() override {
    if (result_paths_.empty() && word_.empty()) malformed("name a result file, or give --claim");
    if (!(standard_.tolerance >= 0 && standard_.tolerance < 1)) malformed("--tolerance takes a number from 0 to below 1");
    require_separate_output(certificate_path_, {model_path}, true);
    require_separate_output(certificate_path_, result_paths_, true);
    output::CertificateFile certificate(certificate_path_);
    certificate.attach(solver_.request);
    RunControl limits(solver_, json_);
    std::optional<exact::StageTimer> timer(std::in_place, statistics_, "reading");
    const Model model = limits.read_model(model_path, read_options);
    claims::Claim claim = claims::read_result(result_paths_, model);
    if (!word_.empty()) claim.merge(claims::claim_from_word(word_));
    timer.reset();
    standard_.threads = solver_.request.lp.threads;

    const claims::Certification result =
        claims::certify(model, std::move(claim), standard_, solver_.request, limits.control(), statistics_);
    limits.clear_progress();
    certificate.finish(model, result.truth, solver_.request.lp.threads);
    fmt::print("{}", printed(model, result, RunControl::stop_reason()));
    const claims::Outcome outcome = result.judgement.outcome();
    return outcome == claims::Outcome::kWrong ? kInvalid : outcome == claims::Outcome::kUndecided ? kUndecided : kProved;
  }

 private:
  std::string printed(const Model& model, const claims::Certification& result, const char* why) const {
    const output::Json stats = stats_ ? output::statistics_json(statistics_, result.truth) : output::Json();
    if (!json_) return output::verdict_text(result, why) + (stats_ ? '\n' + output::statistics_table(stats).text() : "");
    output::Json object = output::verdict_json(model, result, why);
    if (stats_) object["stats"] = stats;
    return output::json_text(object);
  }

  std::vector<std::string> result_paths_;
  std::string word_;
  claims::Standard standard_;
  std::optional<std::string> certificate_path_;
  bool json_ = false;
  bool stats_ = false;
  SolverArguments solver_;
  exact::Statistics statistics_;
};

}  // namespace

std::unique_ptr<Command> certify_command() {
  return std::make_unique<Certify>();
}

}  // namespace certlp::cli
