// The libFuzzer targets, one chosen by CERTLP_FUZZ. They run in the project's root. Any input may
// be refused as bad input; any other exception, or a broken promise, ends the run.
#include <cstdlib>
#include <map>

#include "certlp/certlp.h"
#include "check_api/access.h"
#include "claims/grade.h"
#include "model/input_file.h"
#include "output/model_writer.h"

namespace certlp::detail::fuzz {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

bool is_same_answer(const Result& a, const Result& b) {
  if (a.status() == certlp::Status::kUndecided || b.status() == certlp::Status::kUndecided) {
    return true;
  }
  return a.status() == b.status() &&
         (a.status() != certlp::Status::kOptimal || a.objective() == b.objective());
}

// Whatever reads as a model is solved, and keeps its answer when written and read again.
void fuzz_models(const std::string& text) {
  const certlp::Model model = certlp::Model::parse(text);
  SolveOptions options;
  options.threads = 1;
  options.time_limit = 0.5;
  options.node_limit = 50;
  options.keep_proof = false;
  const Result answer = certlp::solve(model, options);
  for (const output::ModelFormat format : {output::ModelFormat::kLp, output::ModelFormat::kMps}) {
    const std::string written = output::model_text(Access::of(model), format).text;
    try {
      require(is_same_answer(answer, certlp::solve(certlp::Model::parse(written), options)),
              "a written model has the same answer");
    } catch (const Error& error) {
      throw std::logic_error(written + error.what());
    }
  }
}

struct Example {
  certlp::Model model;
  Result truth;

  explicit Example(const std::string& path)
      : model(certlp::Model::read(path)), truth(certlp::solve(model)) {}
};

// No certificate proves anything but the known answer.
void fuzz_certificates(const std::string& text) {
  static const std::array examples{
      Example("examples/furniture.lp"),   Example("examples/overbooked.lp"),
      Example("examples/arbitrage.lp"),   Example("examples/two-cuts.lp"),
      Example("examples/either-or.lp"),   Example("examples/knapsack.lp"),
      Example("examples/big-m-order.lp"), Example("examples/fixed-charge.lp")};
  for (const auto& [model, truth] : examples) {
    const Check check = certlp::check(model, certlp::Certificate(text));
    if (!check.valid) continue;
    require(check.status == truth.status() || check.status == certlp::Status::kUndecided,
            "the proved status is the true one");
    if (truth.status() != certlp::Status::kOptimal) continue;
    const Number optimum = truth.objective();
    require(check.objective.value_or(optimum) == optimum &&
                check.range.lower.value_or(optimum) <= optimum &&
                optimum <= check.range.upper.value_or(optimum),
            "the proved range holds the optimum");
  }
}

// No result, however wrong a start it gives, changes the true answer.
void fuzz_results(const std::string& text) {
  static const std::array examples{Example("tests/data/textbook/dakota.lp"),
                                   Example("tests/data/textbook/branch-and-bound.lp"),
                                   Example("tests/data/textbook/empty-region.lp")};
  certlp::Claim claim;
  claim.text = text;
  for (const auto& [model, truth] : examples) {
    try {
      require(is_same_answer(certlp::certify(model, claim).truth, truth), "the true answer stays");
    } catch (const Error&) {
      continue;  // It may be a result for the next model.
    }
  }
}

void fuzz_homework(const std::string& bytes) {
  static const Example example("examples/homework/pentagon.txt");
  static const simplex::Control control;
  static claims::Grader grader(Access::of(example.model), {}, {}, control);
  const std::string text = as_plain_text(bytes).value_or("");
  for (int kind = 0; kind < 4; ++kind) {
    try {
      const claims::Grade grade = kind == 0   ? grader.answer(text, "")
                                  : kind == 1 ? grader.steps(text, "")
                                  : kind == 2 ? grader.dual(text, "")
                                              : grader.cut(text, "");
      require(!grade.reasons.empty(), "a mark has a reason");
    } catch (const InputError&) {
      continue;
    }
  }
}

void run_target(const std::string& input) {
  static const std::map<std::string, void (*)(const std::string&)> targets{
      {"models", fuzz_models},
      {"certificates", fuzz_certificates},
      {"results", fuzz_results},
      {"homework", fuzz_homework}};
  const char* name = std::getenv("CERTLP_FUZZ");
  try {
    targets.at(name != nullptr ? name : "models")(input);
  } catch (const Error&) {
    return;
  } catch (const Malformed&) {
    return;
  }
}

}  // namespace
}  // namespace certlp::detail::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name for it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  certlp::detail::fuzz::run_target(std::string(data, data + size));
  return 0;
}
