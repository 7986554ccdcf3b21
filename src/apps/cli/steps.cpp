// certlp steps: the simplex method, cuts and branching as they are done by hand.
#include "cli/command.h"
#include "cli/what_if.h"

namespace certlp::cli {
namespace {

template <std::size_t kCount>
std::vector<std::string> listed(const std::array<const char*, kCount>& list,
                                std::size_t first = 0) {
  return {list.begin() + first, list.end()};
}

class StepsCommand : public Command {
 public:
  CLI::App* declare(CLI::App& app) override {
    CLI::App* command = add_command(app, "steps", "Show the working, tableau by tableau",
                                    "certlp steps furniture.lp --style winston");
    std::vector<std::string> methods = listed(kSimplexMethodWords);
    methods.insert(methods.end(), kIntegerMethodWords.begin(), kIntegerMethodWords.end());
    add_choice(*command, "--method", methods,
               "By default the one that fits the start, and for integers branch-and-bound",
               [this](int k) { choose_method(k); });
    PivotRules& rules = how_.rules;
    add_choice(*command, "--rule", rules.rule, listed(kPivotRuleWords), "The entering variable");
    add_choice(*command, "--ties", rules.entering_tie, listed(kEnteringTieWords),
               "Ties for the entering variable, by index");
    add_choice(*command, "--ratio-ties", rules.leaving_tie, listed(kLeavingTieWords),
               "Ties in the ratio test: the lowest index, or a row");
    command->add_option("--basis", how_.basis, "Start from these basic variables, in row order")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("NAME,...");
    command
        ->add_option("--pivot", pivots_,
                     "Make this pivot first; either name may be left to the ratio test")
        ->allow_extra_args(false)
        ->type_name("ENTER,LEAVE");
    add_choice(*command, "--cut", listed(kCutKindWords, 1), "Gomory cuts of this kind",
               [this](int k) {
                 how_.cut_kind = k == 0 ? CutKind::kFractional : CutKind::kMixedInteger;
                 how_.integer_method = IntegerMethod::kCuts;
               });
    command
        ->add_option("--cut-row", how_.cut_rows,
                     "Take the next cut from the row of this basic variable")
        ->allow_extra_args(false)
        ->type_name("NAME");
    CLI::Option* style = add_choice(*command, "--style", listed(kTableauStyleWords),
                                    "The layout, names and signs of this book",
                                    [this](int k) { how_.style = static_cast<TableauStyle>(k); });
    style->excludes(command->add_flag("--dictionary", how_.dictionary,
                                      "Show dictionaries instead of tableaux"));
    style->excludes(add_choice(*command, "--objective-row", {"bottom", "top"},
                               "Where the objective row goes",
                               [this](int k) { how_.objective_on_top = k == 1; }));
    command->add_flag("--inverse", how_.inverse, "Show the inverse of each basis");
    command->add_flag("--revised", how_.revised,
                      "Show the revised simplex method beside each tableau");
    command
        ->add_option("--picture", picture_path_,
                     "With two variables, draw the path, cuts and branches as SVG")
        ->type_name("FILE");
    add_certificate_option(*command, solver_.certificate_path);
    presentation_.declare(*command);
    what_if_.declare(*command);
    add_solver_options(*command, solver_);
    return command;
  }

  ExitCode run() override {
    require_separate_output(solver_.certificate_path, {model_path}, true);
    require_separate_output(picture_path_, {model_path}, true);
    what_if_.require_safe_output(model_path);
    RunControl limits(solver_, presentation_.is_json());
    Model model = limits.read_model(reading, model_path);
    require_small(model);
    how_.start = what_if_.apply(model, limits);
    read_pivots();
    const Steps found = steps(model, how_, limits.options());
    limits.clear_progress();
    if (picture_path_) {
      const std::string svg = picture(found).svg;
      if (svg.empty())
        refuse("--picture needs a model with two variables, and numbers that can be drawn");
      write_text(svg, *picture_path_);
    }
    limits.print(presentation_, found, found.result.status() == Status::kUndecided);
    return found.result.status() == Status::kUndecided ? kUndecided : kProved;
  }

 private:
  void choose_method(int k) {
    constexpr int kFirstForIntegers = static_cast<int>(SimplexMethod::kDual) + 1;
    if (k < kFirstForIntegers) {
      how_.method = static_cast<SimplexMethod>(k);
    } else {
      how_.integer_method = static_cast<IntegerMethod>(k - kFirstForIntegers);
    }
  }

  void read_pivots() {
    using CLI::detail::trim_copy;
    for (const std::string& text : pivots_) {
      const std::size_t comma = std::min(text.find_first_of(",/"), text.size());
      const auto& [entering, leaving] =
          how_.pivots.emplace_back(trim_copy(text.substr(0, comma)),
                                   trim_copy(text.substr(std::min(comma + 1, text.size()))));
      if (entering.empty() && leaving.empty()) refuse("--pivot takes ENTER,LEAVE");
    }
    for (std::string& name : how_.basis) name = trim_copy(name);
  }

  StepsOptions how_;
  std::vector<std::string> pivots_;
  std::optional<std::string> picture_path_;
  Presentation presentation_;
  WhatIf what_if_;
  SolveOptions solver_;
};

}  // namespace

std::unique_ptr<Command> steps_command() {
  return std::make_unique<StepsCommand>();
}

}  // namespace certlp::cli
