#include "homework/tableau_run.h"

#include <fmt/core.h>

#include "textbook/gomory.h"

namespace certlp::detail::tableaux {
namespace {

// The variables that are basic in one tableau and not in the other.
std::vector<int> only_in(const Tableau& one, const Tableau& other) {
  std::vector<int> variables = one.basic;
  std::erase_if(variables, [&other](int j) { return other.row_of(j) != Tableau::kNone; });
  return variables;
}

// A dictionary says that the variables that it leaves out have no part in it.
Table with_absent_columns(Table table, const System& system) {
  for (int j = 0; j < system.equations.width(); ++j) {
    const auto is_it = [&](const Name& name) { return system.find(name) == j; };
    const Name name{system.equations.variables[j].name};
    if (system.equations.variables[j].is_artificial || !is_it(name) ||
        std::ranges::any_of(table.columns, is_it) ||
        std::ranges::any_of(table.rows, is_it, &Row::label))
      continue;
    table.columns.push_back(name);
    for (Row& row : table.rows) row.entries.push_back({row.text});
  }
  return table;
}

// The name in a table that is new since the system was made.
const Name* new_name(const Table& table, const System& system) {
  for (const Name& name : table.columns) {
    if (!name.is_objective && system.find(name) == Tableau::kNone) return &name;
  }
  const std::vector<const Row*> rows = constraints_of(table);
  const auto is_new = [&system](const Row* row) {
    return system.find(row->label) == Tableau::kNone;
  };
  return std::ranges::count_if(rows, is_new) == 1 && rows.size() > 1
             ? &(*std::ranges::find_if(rows, is_new))->label
             : nullptr;
}

bool lacks_entry(const Tableau& t, const std::vector<Rational>& entries, int sign) {
  for (int j = 0; j < t.width(); ++j) {
    if (!t.variables[j].is_artificial && entries[j].sign() == sign) return false;
  }
  return true;
}

}  // namespace

Run::Run(const Model& model, const analysis::NormalForm& form, const std::vector<Table>& tables,
         System system, bool is_exact, const Control& control)
    : model_(&model),
      form_(&form),
      tables_(&tables),
      control_(&control),
      is_exact_(is_exact),
      start_(std::move(system)),
      system_(start_),
      objectives_(model, is_exact) {
  mark_all({});
}

Run Run::carrying(std::size_t slip) const {
  Run other = *this;
  other.marked.clear();
  other.system_ = start_;
  other.objectives_ = {*model_, is_exact_};
  other.mark_all(slip);
  return other;
}

std::size_t Run::first_slip(std::size_t from) const {
  while (from < marked.size() && marked[from].is_right()) ++from;
  return from;
}

void Run::mark_all(std::optional<std::size_t> carried) {
  marked.reserve(tables_->size());
  std::optional<std::size_t> last;  // The latest whole tableau.
  for (std::size_t k = 0; k < tables_->size(); ++k) {
    control_->poll();
    std::optional<Marked> half = last ? as_half_step(k, marked[*last]) : std::nullopt;
    marked.push_back(half ? std::move(*half)
                          : mark((*tables_)[k], last ? &marked[*last] : nullptr));
    if (half) continue;
    if (last) mark_step(*last, k);
    if (k == carried) carry(marked[k]);
    last = k;
  }
  mark_last();
}

Marked Run::mark_cells(const Table& typed, const Marked* previous, const System& system,
                       ObjectiveCheck& objectives) const {
  const Table table = typed.is_dictionary ? with_absent_columns(typed, system) : typed;
  const bool may_be_equations = previous == nullptr || !previous->compared.has_basis;
  Marked result{
      compare_rows(table, system, may_be_equations ? &form_->model.row_names : nullptr, is_exact_)};
  Compared& compared = result.compared;
  if (compared.is_comparable)
    result.aims = objectives.check(table, system, compared.truth, compared.faults);
  std::ranges::stable_sort(compared.faults.list, {},
                           [](const Fault& fault) { return fault.where.data(); });
  return result;
}

Marked Run::mark(const Table& table, const Marked* previous) {
  const bool has_more_rows =
      previous != nullptr && std::ssize(constraints_of(table)) > previous->compared.truth.height();
  const Name* name = new_name(table, system_);
  if (name != nullptr && has_more_rows) return mark_with_cut(table, *previous, *name);
  for (const Name& column : table.columns) {
    if (!column.is_objective && system_.find(column) == Tableau::kNone)
      throw UnknownName{column.text,
                        fmt::format("it is not clear what {} stands for", in_quotes(column.word))};
  }
  return mark_cells(table, previous, system_, objectives_);
}

// The new row is taken for the Gomory cut of the last tableau that suits it best.
Marked Run::mark_with_cut(const Table& table, const Marked& previous, const Name& slack) {
  std::optional<std::tuple<Marked, System, ObjectiveCheck>> best;
  const Tableau& before = previous.compared.truth;
  for (const auto& [cut, is_fractional] :
       previous.compared.has_basis ? textbook::gomory_cuts_of(before, form_->model.column_count())
                                   : std::vector<textbook::TableauCut>{}) {
    System system = system_;
    system.variables[slack.word] = system.equations.add_cut(
        cut.entries, cut.side, {printable(slack.word), is_fractional, false, true});
    ObjectiveCheck objectives = objectives_;
    Marked found = mark_cells(table, &previous, system, objectives);
    const std::size_t count = found.compared.faults.list.size();
    if (found.compared.is_comparable &&
        (!best || count < std::get<0>(*best).compared.faults.list.size()))
      best.emplace(std::move(found), std::move(system), std::move(objectives));
    if (count == 0) break;
  }
  const auto is_in_cut = [&slack](const Fault& fault) { return fault.row == slack.word; };
  if (!best || std::ranges::count_if(std::get<0>(*best).compared.faults.list, is_in_cut) > 1) {
    if (first_slip() < marked.size())
      return {{system_.equations, previous.compared.faults, false, false},
              {},
              Fault{.where = slack.text, .what = "its new row is not a cut"}};
    throw UnknownName{
        slack.text,
        fmt::format("the row of {} is neither the model's nor a Gomory cut of the tableau before; "
                    "add it to the model, or check it with --cut",
                    in_quotes(slack.word))};
  }
  system_ = std::move(std::get<1>(*best));
  objectives_ = std::move(std::get<2>(*best));
  return std::move(std::get<0>(*best));
}

// In the middle of a pivot the rows are still true equations, and the objective row is the old one.
std::optional<Marked> Run::as_half_step(std::size_t index, const Marked& previous) const {
  const Table& table = (*tables_)[index];
  const Tableau& before = previous.compared.truth;
  // An inverse belongs to a whole tableau, and a slip in it must not pass for a half step.
  if (index + 1 == tables_->size() || !table.inverses.empty() || !previous.compared.has_basis ||
      std::ssize(constraints_of(table)) != before.height() ||
      !is_equivalent(table, system_, before, is_exact_))
    return std::nullopt;
  try {
    const Compared next = compare_rows((*tables_)[index + 1], system_, nullptr, is_exact_);
    if (next.has_basis && only_in(next.truth, before).size() > 1) return std::nullopt;
    if (compare_rows(table, system_, nullptr, is_exact_).faults.list.empty()) return std::nullopt;
  } catch (const UnknownName&) {  // One of them shows no basis, as a half step need not.
  }
  Marked half{{before, Faults(is_exact_)}};
  half.is_half_step = true;
  ObjectiveCheck(objectives_).check(table, system_, before, half.compared.faults);
  return half.is_right() ? std::optional(std::move(half)) : std::nullopt;
}

// An objective row that was not typed will be priced out afresh, with the student's rows.
void Run::carry(const Marked& slip) {
  if (!slip.compared.is_comparable) return;
  Tableau& t = system_.equations = slip.compared.truth;
  if (!slip.aims.is_priced_out) t.cost = system_.costs;
  if (!slip.aims.phase_one && slip.aims.m == WithM{}) t.penalty = system_.penalties;
  t.cost.entries.resize(t.width());
  t.penalty.entries.resize(t.width());
  for (const Fault& fault : slip.compared.faults.list) {
    if (!fault.excess) continue;
    const auto& [row, column, amount] = *fault.excess;
    if (column >= 0 && t.row_of(column) != Tableau::kNone) continue;
    const auto cell = [j = column](Tableau::Row& in) -> Rational& {
      return j < 0 ? in.side : in.entries[j];
    };
    cell(row >= 0 ? t.rows[row] : row == Fault::Excess::kCost ? t.cost : t.penalty) += amount.plain;
    if (row == Fault::Excess::kCost) cell(t.penalty) += amount.times_m;
  }
  Marked& now = marked.back();
  now.compared.truth = t;
  if (now.compared.has_basis) now.compared.truth.choose_basis(std::vector(t.basic));
  std::ranges::fill(t.basic, Tableau::kNone);
}

// No method rules on a tableau that is neither feasible nor dual feasible.
std::string Run::objection(const Marked& at, int row, int column) const {
  Tableau t = at.compared.truth;
  const bool has_artificial = t.has_basic_artificial();
  if (column == system_.auxiliary && !t.is_primal_feasible() &&
      !t.rows[row].entries[column].is_zero()) {
    t.pivot(row, column);
    return t.is_primal_feasible()
               ? ""
               : "the most infeasible row must leave, so that all become feasible";
  }
  if (!t.is_primal_feasible()) {
    for (int j = 0; j < t.width(); ++j) {
      for (int i = 0; i < t.height() && t.variables[j].is_artificial; ++i) t.rows[i].entries[j] = 0;
    }
    return !has_artificial && lacks_entry(t, t.cost.entries, -1)
               ? textbook::objection_to(t, Phase::kDual, row, column)
               : "";
  }
  if (!at.aims.m.plain.is_zero()) t.cost.add(at.aims.m.plain, t.penalty);
  const bool is_big_m = !at.aims.m.times_m.is_zero();
  if (t.variables[column].is_artificial && !has_artificial && at.aims.m == WithM{})
    return fmt::format("{} is artificial, and must stay at 0", t.variables[column].name);
  const auto in = [&](Phase phase) { return textbook::objection_to(t, phase, row, column); };
  if (is_big_m) return in(Phase::kBigM);
  if (!has_artificial || !at.aims.m.plain.is_zero() ||
      (at.aims.main && !at.aims.phase_one && in(Phase::kPrimal).empty()))
    return in(Phase::kPrimal);
  return in(t.penalty.side.is_zero() && !at.aims.phase_one ? Phase::kPrimal : Phase::kPhaseOne);
}

void Run::mark_step(std::size_t from, std::size_t to) {
  Marked& before = marked[from];
  Marked& after = marked[to];
  if (!before.compared.has_basis) return;
  const Tableau& t = before.compared.truth;
  int column = Tableau::kNone;
  int row = Tableau::kNone;
  if (after.compared.has_basis) {
    std::vector<int> entering = only_in(after.compared.truth, t);
    const std::vector<int> leaving = only_in(t, after.compared.truth);
    const bool has_cut = std::erase_if(entering, [&t](int j) { return j >= t.width(); }) > 0 ||
                         after.compared.truth.width() > t.width();
    const auto is_spent = [&t](int j) {
      return t.variables[j].is_artificial && t.rows[t.row_of(j)].side.is_zero();
    };
    if (entering.size() == 1 && leaving.size() == 1 && !has_cut) {
      column = entering[0];
      row = t.row_of(leaving[0]);
      after.step =
          fmt::format("{} enters and {} leaves", t.variables[column].name, t.basic_name(row));
      if (const std::string why = objection(before, row, column); !why.empty())
        after.step_fault = {
            .where = (*tables_)[to].rows[0].text,
            .what = fmt::format("the pivot in which {} is illegal: {}", after.step, why)};
    } else if (!entering.empty() && !(std::ranges::all_of(leaving, is_spent) && !has_cut)) {
      after.doubt =
          fmt::format("tableaux {} and {} are more than one pivot apart; add those between them",
                      from + 1, to + 1);
    }
  }
  before.compared.faults.add(compare_ratios((*tables_)[from], system_, t, column, row, is_exact_));
  before.compared.faults.add(
      compare_solution((*tables_)[from], system_, t, model_->maximize, is_exact_));
}

// Its one marked entry is the pivot that is to come.
void Run::mark_last() {
  Marked& last = marked.back();
  const Table& table = tables_->back();
  if (!last.compared.has_basis) return;
  const Tableau& t = last.compared.truth;
  const std::vector<const Row*> rows = constraints_of(table);
  std::vector<std::pair<int, std::size_t>> marks;
  for (int i = 0; i < t.height(); ++i) {
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      if (rows[i]->entries[k].is_marked) marks.emplace_back(i, k);
    }
  }
  int column = marks.size() == 1 ? system_.find(table.columns[marks[0].second]) : Tableau::kNone;
  if (column != Tableau::kNone && t.row_of(column) != Tableau::kNone) column = Tableau::kNone;
  const int row = column == Tableau::kNone ? column : marks[0].first;
  Faults& faults = last.compared.faults;
  faults.add(compare_ratios(table, system_, t, column, row, is_exact_));
  faults.add(compare_solution(table, system_, t, model_->maximize, is_exact_));
  if (const std::string why = row == Tableau::kNone ? "" : objection(last, row, column);
      !why.empty()) {
    faults.list.push_back({rows[row]->entries[marks[0].second].text, t.basic_name(row),
                           t.variables[column].name, "the marked pivot is illegal: " + why});
  }
}

std::pair<std::string, bool> Run::ending() const {
  const Marked& last = marked.back();
  const Tableau& t = last.compared.truth;
  const std::pair unfinished{"is not an optimal one", false};
  const std::pair infeasible{"shows that the model is infeasible", true};
  if (!last.compared.has_basis) return unfinished;
  for (const Tableau::Row& row : t.rows) {
    if (row.side.sign() < 0 && lacks_entry(t, row.entries, -1)) return infeasible;
  }
  if (t.penalty.side.sign() < 0 && lacks_entry(t, t.penalty.entries, -1)) return infeasible;
  if (!t.is_primal_feasible() || !t.penalty.side.is_zero()) return unfinished;
  if ((last.aims.phase_one || last.aims.main) && !last.aims.is_priced_out)
    return {"has yet to price out the model's objective", false};
  for (int j = 0; j < t.width(); ++j) {
    const auto blocks = [j](const Tableau::Row& row) { return row.entries[j].sign() > 0; };
    if (!t.variables[j].is_artificial && t.penalty.entries[j].is_zero() &&
        t.cost.entries[j].sign() < 0 && std::ranges::none_of(t.rows, blocks))
      return {model_->has_integers() ? "shows that the relaxation is unbounded"
                                     : "shows that the model is unbounded",
              !model_->has_integers()};
  }
  if (!lacks_entry(t, t.cost.entries, -1) &&
      textbook::primal_pivot(t, Phase::kBigM, {}).column != Tableau::kNone)
    return unfinished;
  const ScaledVector point = form_->point(t.values());
  for (int j = 0; j < model_->column_count(); ++j) {
    if (model_->columns[j].integer && !point[j].is_integer())
      return {"is optimal for the relaxation, but its point is not integral", false};
  }
  return {"is optimal", true};
}

}  // namespace certlp::detail::tableaux
