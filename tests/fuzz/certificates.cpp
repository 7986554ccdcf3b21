// No certificate proves anything but the known answer.
#include "check/check_file.h"
#include "check/explain.h"
#include "model/errors.h"
#include "model/read_model.h"
#include "targets.h"

namespace certlp::detail::fuzz {
namespace {

struct Known {
  Model model;
  Status status;
  Rational optimum;

  Known(const std::string& name, Status true_status, const char* value = "0", bool relax = false)
      : model(read_model(name + ".lp", {relax, {}}).model),
        status(true_status),
        optimum(require_number(value)) {}

  void require_only_the_truth(const std::string& text) const {
    const auto verdict = check_text(text, "", &model);
    const Proved* proved = std::get_if<Proved>(&verdict);
    if (proved == nullptr) return;
    require(proved->status == status || proved->status == Status::kUndecided, "the status is true");
    const auto& [lower, upper] = proved->range;
    if (status == Status::kOptimal) {
      require(lower.value_or(optimum) <= optimum && optimum <= upper.value_or(optimum),
              "the range holds the optimum");
    } else {
      require(
          !proved->range.side_for(status == Status::kUnbounded ? model.sense() : -model.sense()),
          "no bound is proved if there is none, and no point");
    }
    if (proved->certificate)
      require(!explain(model, *proved->certificate).empty(), "it is explained");
  }
};

void check_against_all(const std::string& text) {
  static const std::array models{Known("tests/data/dialects/every-rule", Status::kOptimal, "2"),
                                 Known("examples/furniture", Status::kOptimal, "280"),
                                 Known("examples/overbooked", Status::kInfeasible),
                                 Known("examples/arbitrage", Status::kUnbounded),
                                 Known("examples/missing-limit", Status::kUnbounded),
                                 Known("examples/diet", Status::kOptimal, "147/16"),
                                 Known("examples/two-cuts", Status::kOptimal, "19"),
                                 Known("examples/either-or", Status::kOptimal, "10"),
                                 Known("examples/knapsack", Status::kOptimal, "51"),
                                 Known("examples/big-m-order", Status::kOptimal, "2"),
                                 Known("examples/fixed-charge", Status::kOptimal, "470"),
                                 Known("examples/two-cuts", Status::kOptimal, "99/5", true),
                                 Known("examples/knapsack", Status::kOptimal, "421/8", true)};
  for (const Known& known : models) known.require_only_the_truth(text);
}

}  // namespace

void fuzz_json(const std::string& text) {
  check_against_all(text);
}

void fuzz_vipr(const std::string& text) {
  check_text(text, "", nullptr);
  check_against_all(text);
}

}  // namespace certlp::detail::fuzz
