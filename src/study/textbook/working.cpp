#include "textbook/working.h"

#include "check/explain.h"
#include "check/lp_rules.h"
#include "model/errors.h"
#include "model/text.h"

namespace certlp::detail::textbook {
namespace {

analysis::NormalForm form_in(const Book& book, const Model& model) {
  return {model, Form::kEquality, std::bind_front(&Book::slack_name, book)};
}

// A column of the form is basic unless the side that it measures the distance from is tight.
std::vector<int> basis_in_form(const analysis::NormalForm& form, const Basis& places) {
  std::vector<int> chosen;
  for (std::size_t j = 0; j < form.variables.size(); ++j) {
    const auto& [offset, plus, minus] = form.variables[j];
    if (places[j] == Place::kBasic || (places[j] == Place::kUpper && minus < 0))
      chosen.push_back(plus >= 0 ? plus : minus);
  }
  for (const analysis::NormalForm::Origin& origin : form.origins) {
    const bool is_tight =
        places[origin.variable] == (origin.side > 0 ? Place::kLower : Place::kUpper);
    if (origin.slack >= 0 && !is_tight) chosen.push_back(origin.slack);
  }
  return chosen;
}

}  // namespace

bool Working::fits(const Model& model) {
  if (model.row_count() > 2 * kMostTableauRows || model.column_count() > kMostTableauColumns)
    return false;
  const analysis::NormalForm form(model, Form::kEquality);
  return form.model.row_count() <= kMostTableauRows &&
         form.model.column_count() <= kMostTableauColumns;
}

const Model& Working::require_fit(const Model& model) {
  if (fits(model)) return model;
  malformed(
      "the tableau would have more than {} rows or {} columns; certlp solve has no such limit",
      kMostTableauRows, kMostTableauColumns);
}

Working::Working(const Model& model, Plan plan)
    : form(form_in(plan.book, require_fit(model))),
      model_(model),
      plan_(std::move(plan)),
      tableau_(form, plan_.book) {
  set_start();
  choose_phase(true);
  run();
}

Rational Working::objective(const Stage& stage) const {
  return stage.phase == Phase::kPhaseOne ? stage.tableau.penalty.side
                                         : stage.tableau.cost.side * -model_.sense();
}

// The name that another book gives a slack or artificial variable will do too.
int Working::variable_named(const std::string& name) const {
  int variable = tableau_.find(name);
  for (int k = 0; variable < 0 && k < std::ssize(kTableauStyleWords); ++k) {
    const Book other{static_cast<TableauStyle>(k)};
    variable = form_in(other, model_).model.column_names.find(name);
    for (int row = 1; variable < 0 && row <= form.model.row_count(); ++row) {
      if (name == other.artificial_name(row))
        variable = tableau_.find(plan_.book.artificial_name(row));
    }
  }
  if (variable < 0) malformed("the tableau has no variable named {}", in_quotes(name));
  return variable;
}

void Working::set_start() {
  if (!plan_.basis.empty()) {
    std::vector<int> chosen;
    for (const std::string& name : plan_.basis) chosen.push_back(variable_named(name));
    if (std::ssize(chosen) != tableau_.height()) {
      malformed("a basis needs {} variables, one for each row, not {}", tableau_.height(),
                chosen.size());
    }
    if (!tableau_.choose_basis(chosen))
      malformed("these variables are not a basis: their columns are dependent");
    return;
  }
  if (plan_.places && tableau_.choose_basis(basis_in_form(form, *plan_.places))) {
    pending_.emplace_back("The start is the old optimal basis, with the slack of any added row.");
    return;
  }
  tableau_ = Tableau(form, plan_.book);
  tableau_.choose_obvious_basis(form);
}

void Working::choose_phase(bool is_start) {
  const SimplexMethod method = plan_.method;
  const bool has_basis = tableau_.row_of(Tableau::kNone) == Tableau::kNone;
  const bool is_feasible = has_basis && tableau_.is_primal_feasible();
  const bool suits_dual =
      has_basis && !tableau_.has_basic_artificial() && tableau_.is_dual_feasible();
  if (is_start && method == SimplexMethod::kPrimal && !is_feasible) {
    malformed("the primal simplex needs a feasible start; give --basis, or use --method two-phase");
  }
  if (is_start && method == SimplexMethod::kDual && !suits_dual) {
    malformed(
        "the dual simplex needs a start whose objective row is nonnegative; give --basis, or use "
        "--method two-phase");
  }
  const bool wants_artificials =
      is_start && (method == SimplexMethod::kTwoPhase || method == SimplexMethod::kBigM);
  if (suits_dual && !wants_artificials && (!is_feasible || method == SimplexMethod::kDual)) {
    tableau_.remove_artificials();
    phase_ = Phase::kDual;
    pending_.push_back(
        fmt::format("The objective row is non{}, so the dual simplex can work towards feasibility.",
                    plan_.book.improving(phase_)));
    return;
  }
  std::string added;
  const std::vector<Rational> costs = Tableau(form).cost.entries;
  for (int i = 0; i < tableau_.height(); ++i) {
    if (tableau_.basic[i] != Tableau::kNone && tableau_.rows[i].side.sign() >= 0) continue;
    const int displaced = tableau_.basic[i];
    const int column = tableau_.add_artificial(i);
    // The objective row holds this row times the displaced cost, and so the new term too.
    if (displaced != Tableau::kNone && displaced < std::ssize(costs))
      tableau_.cost.entries[column] = costs[displaced];
    tableau_.pivot(i, column);
    added += (added.empty() ? "" : ", ") + tableau_.basic_name(i);
  }
  phase_ = !tableau_.has_basic_artificial() ? Phase::kPrimal
           : method == SimplexMethod::kBigM ? Phase::kBigM
                                            : Phase::kPhaseOne;
  if (phase_ == Phase::kPrimal) tableau_.remove_artificials();
  if (added.empty()) return;
  const Book& book = plan_.book;
  const bool is_sum = book.sense(phase_) < 0 || book.negates(phase_);
  pending_.push_back(
      fmt::format("Rows without a nonnegative basic variable get artificial ones: {}. {}", added,
                  phase_ == Phase::kBigM
                      ? "Each costs M, a number larger than any other."
                      : fmt::format("Phase one {} {}, which is {}their sum.",
                                    is_sum ? "minimises" : "maximises",
                                    tableau_.objective_name(phase_), is_sum ? "" : "minus ")));
}

Pivot Working::follow_user() {
  const auto& [entering, leaving] = plan_.pivots[followed_++];
  const int column = entering.empty() ? Tableau::kNone : variable_named(entering);
  const int row = leaving.empty() ? Tableau::kNone : tableau_.row_of(variable_named(leaving));
  if (!leaving.empty() && row == Tableau::kNone)
    malformed("pivot {}: {} is not basic, so it cannot leave", followed_, in_quotes(leaving));
  if (column != Tableau::kNone && tableau_.row_of(column) != Tableau::kNone)
    malformed("pivot {}: {} is basic already", followed_, in_quotes(entering));
  Pivot pivot = column == Tableau::kNone || (phase_ == Phase::kDual && row != Tableau::kNone)
                    ? dual_pivot(tableau_, plan_.rules, row)
                    : primal_pivot(tableau_, phase_, plan_.rules, column);
  if (row != Tableau::kNone && column != Tableau::kNone) {
    if (tableau_.rows[row].entries[column].is_zero())
      malformed("pivot {}: the element in row {}, column {} is 0", followed_, leaving, entering);
    pivot = {column, row, std::move(pivot.ratios),
             fmt::format("{} enters and {} leaves.", tableau_.variables[column].name,
                         tableau_.basic_name(row)),
             pivot.is_dual};
  }
  if (!pivot.is_whole()) {
    const bool ends = pivot.row == Tableau::kNone
                          ? phase_ == Phase::kPrimal && tableau_.cost.entries[column].sign() < 0
                          : phase_ == Phase::kDual && tableau_.rows[row].side.sign() < 0;
    if (!ends) malformed("pivot {} has no ratio test: {}", followed_, pivot.reason);
    return pivot;
  }
  pivot.objection = objection_to(tableau_, phase_, pivot.row, pivot.column);
  pivot.reason = "As asked: " + pivot.reason;
  if (!pivot.objection.empty())
    pivot.reason += fmt::format(" The method would not allow this: {}.", pivot.objection);
  return pivot;
}

// Where a phase ends, the pivots that are left are for the next one.
bool Working::is_users_turn() const {
  if (followed_ == plan_.pivots.size()) return false;
  const Pivot rule = rule_pivot();
  if (rule.row != Tableau::kNone || rule.column != Tableau::kNone) return true;
  if (phase_ != Phase::kPhaseOne) return !plan_.awaits_cuts;
  const auto is_artificial = [this](const std::string& name) {
    return !name.empty() && tableau_.variables[variable_named(name)].is_artificial;
  };
  const auto& [entering, leaving] = plan_.pivots[followed_];
  return !tableau_.penalty.side.is_zero() || is_artificial(entering) || is_artificial(leaving);
}

Pivot Working::rule_pivot() const {
  if (phase_ == Phase::kDual) return dual_pivot(tableau_, plan_.rules);
  if (phase_ == Phase::kPhaseOne && !tableau_.has_basic_artificial()) return {};
  return primal_pivot(tableau_, phase_, plan_.rules);
}

void Working::record(Pivot pivot) {
  if (std::ssize(stages) == kMostTableaux)
    malformed("this takes more than {} tableaux; certlp solve has no such limit", kMostTableaux);
  stages.push_back({tableau_, phase_, std::exchange(pending_, {}), std::move(pivot), {}, cuts_});
}

void Working::run() {
  for (;;) {
    const bool is_given = is_users_turn();
    Pivot pivot = is_given ? follow_user() : rule_pivot();
    pivot.is_given = is_given;
    record(pivot);
    if (!pivot.is_whole()) {
      if (phase_ == Phase::kPhaseOne && tableau_.penalty.side.is_zero()) {
        leave_phase_one();
        continue;
      }
      return conclude(pivot);
    }
    watch_for_cycle(pivot);
    tableau_.pivot(pivot.row, pivot.column);
    if (!pivot.objection.empty() &&
        !(phase_ == Phase::kDual ? tableau_.is_dual_feasible() : tableau_.is_primal_feasible()))
      choose_phase(false);
  }
}

// An artificial variable that is still basic is at 0, so any other entry of its row can replace it.
void Working::leave_phase_one() {
  say(fmt::format("Now {} = 0, so the point is feasible.", tableau_.objective_name(phase_)));
  for (int i = tableau_.height() - 1; i >= 0; --i) {
    if (!tableau_.variables[tableau_.basic[i]].is_artificial) continue;
    int column = 0;
    while (!tableau_.variables[column].is_artificial && tableau_.rows[i].entries[column].is_zero())
      ++column;
    if (tableau_.variables[column].is_artificial) {
      say(
          fmt::format("The row of {} reads 0 = 0 without the artificial variables: it is "
                      "redundant, and is dropped.",
                      tableau_.basic_name(i)));
      tableau_.remove_row(i);
    } else {
      say(fmt::format("{} is still basic at 0, and is pivoted out for {}.", tableau_.basic_name(i),
                      tableau_.variables[column].name));
      tableau_.pivot(i, column);
    }
  }
  tableau_.remove_artificials();
  phase_ = Phase::kPrimal;
  same_value_.clear();
  pending_.emplace_back("Phase two drops the artificial variables and returns to the objective.");
}

void Working::watch_for_cycle(const Pivot& pivot) {
  const bool moves = phase_ == Phase::kDual ? !tableau_.cost.entries[pivot.column].is_zero()
                                            : !tableau_.rows[pivot.row].side.is_zero();
  if (moves) return same_value_.clear();
  say("This pivot is degenerate: the basis changes, but the objective does not.");
  std::vector<int> basis = tableau_.basic;
  std::ranges::sort(basis);
  same_value_.push_back(basis);
  *std::ranges::find(basis, tableau_.basic[pivot.row]) = pivot.column;
  std::ranges::sort(basis);
  const auto seen = std::ranges::find(same_value_, basis);
  if (seen == same_value_.end()) return;
  pending_.push_back(
      fmt::format("This is the basis of {} pivots ago: the method is in a cycle. Bland's rule, "
                  "which cannot cycle, takes over.",
                  same_value_.end() - seen));
  has_cycled = true;
  plan_.rules = {PivotRule::kBland};
  same_value_.clear();
}

void Working::conclude(const Pivot& pivot) {
  certificate = {};
  if (pivot.column != Tableau::kNone) {
    certificate.status = Status::kUnbounded;
    certificate.primal = form.point(tableau_.values());
    certificate.ray = form.point(tableau_.direction(pivot.column), true);
    say(fmt::format("The model is unbounded: from {}, that column gives the direction {}.",
                    values_text(model_.column_names, certificate.primal),
                    values_text(model_.column_names, certificate.ray)));
  } else if (pivot.row != Tableau::kNone) {
    conclude_infeasible(tableau_.rows[pivot.row]);
  } else if (!tableau_.penalty.side.is_zero()) {
    say(fmt::format("The artificial variables add up to {}, and no column can lower that.",
                    (-tableau_.penalty.side).to_string()));
    conclude_infeasible(tableau_.penalty);
  } else {
    conclude_optimal();
  }
}

// The row says that a sum of nonnegative terms is negative.
void Working::conclude_infeasible(const Tableau::Row& row) {
  certificate.status = Status::kInfeasible;
  if (cuts_ > 0)
    return say("With the cuts there is no feasible point, so there is no integer one.");
  certificate.farkas = form.multipliers(row.recipe);
  for (Rational& multiplier : certificate.farkas.values) multiplier = -multiplier;
  say(fmt::format(
      "The model is infeasible: the row multipliers {}, a Farkas ray, add up to a contradiction.",
      values_text(model_.row_names, certificate.farkas)));
}

void Working::conclude_optimal() {
  // Under big-M the duals are those for the least M that keeps the objective row nonnegative.
  Rational large;
  std::string free_to_enter;
  for (int j = 0; j < tableau_.width(); ++j) {
    if (tableau_.variables[j].is_artificial || tableau_.row_of(j) != Tableau::kNone) continue;
    const Rational& penalty = tableau_.penalty.entries[j];
    if (!penalty.is_zero()) large = std::max(large, -tableau_.cost.entries[j] / penalty);
    const bool moves_point = form.point(tableau_.direction(j), true).values !=
                             std::vector<Rational>(model_.columns.size());
    if (penalty.is_zero() && tableau_.cost.entries[j].is_zero() && moves_point) {
      free_to_enter += (free_to_enter.empty() ? "" : ", ") + tableau_.variables[j].name;
    }
  }
  Tableau::Row prices = tableau_.cost;
  prices.add(large, tableau_.penalty);
  prices.scale(-model_.sense());
  certificate = {Status::kOptimal,
                 prices.side,
                 form.point(tableau_.values()),
                 form.multipliers(prices.recipe),
                 {},
                 {}};
  say(fmt::format(
      "No basic variable is negative and no entry of the objective row is{}, so this tableau is "
      "optimal: the objective is {} at {}.",
      plan_.book.objective_sign(phase_) > 0 ? "" : " positive", certificate.objective.to_string(),
      values_text(model_.column_names, certificate.primal)));
  if (cuts_ > 0) return;
  say(fmt::format("The objective row also gives the dual solution, {}.",
                  values_text(model_.row_names, certificate.dual)));
  const bool is_degenerate = std::ranges::any_of(
      tableau_.rows, [](const Tableau::Row& row) { return row.side.is_zero(); });
  if (is_degenerate)
    say("A basic variable is 0, so this vertex is degenerate and the dual solution may not be "
        "unique.");
  if (free_to_enter.empty()) return;
  say(fmt::format("{} could enter at no cost, so there {} alternative optima.", free_to_enter,
                  is_degenerate ? "may be" : "are"));
}

void Working::add_cut(const std::vector<Rational>& entries, const Rational& side,
                      bool has_integer_slack) {
  const int number = std::max(model_.row_count(), form.model.row_count()) + cuts_ + 1;
  const int slack = tableau_.add_cut(
      entries, side,
      {plan_.book.slack_name(tableau_.names(), number, false), has_integer_slack, false, true});
  ++cuts_;
  phase_ = Phase::kDual;
  same_value_.clear();
  pending_.push_back(
      fmt::format("The cut gets the slack {}, which starts negative, and the dual simplex goes on.",
                  tableau_.variables[slack].name));
  run();
}

}  // namespace certlp::detail::textbook
