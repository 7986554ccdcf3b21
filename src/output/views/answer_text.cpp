#include "views/answer_text.h"

#include <fmt/core.h>

#include <functional>

#include "check/explain.h"
#include "check/lp_rules.h"
#include "model/text.h"
#include "support/decimals.h"

namespace certlp::detail::output {
namespace {

constexpr int kLongestWholeList = 40;
constexpr int kLinesOfLongList = 12;

std::string counted(int count, const char* noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string cell(const ScaledVector& vector, int k) {
  return short_quotient_text(vector.values[k], vector.denominator);
}

// `key` decides which lines a long list shows.
void add_list(Document& document, std::vector<std::string> header, const NameIndex& names,
              const ScaledVector& key, bool whole,
              const std::function<std::vector<std::string>(int)>& cells_of) {
  if (names.size() == 0) return;
  const bool is_cut = !whole && names.size() > kLongestWholeList;
  Table table{std::move(header), {}};
  int nonzeros = 0;
  for (int k = 0; k < names.size(); ++k) {
    if (is_cut && (key.values[k].is_zero() || ++nonzeros > kLinesOfLongList)) continue;
    std::vector<std::string>& cells = table.rows.emplace_back(1, names[k]);
    std::ranges::move(cells_of(k), std::back_inserter(cells));
  }
  const std::size_t left_out = names.size() - table.rows.size();
  document.add(std::move(table));
  if (!is_cut) return;
  document.paragraph(
      fmt::format("... and {} more, {} of them zero (solve --all or --json shows every one)",
                  left_out, names.size() - nonzeros));
}

void add_optimal_tables(Document& document, const Model& model, const Certificate& answer,
                        bool whole) {
  const ScaledVector& x = answer.primal;
  const ScaledVector& y = answer.dual;
  add_list(document, {"Variable", "Value", "Reduced cost"}, model.column_names, x, whole,
           [&](int j) -> std::vector<std::string> {
             const Column& column = model.columns[j];
             return {cell(x, j), short_quotient_text(reduced_cost(column.cost, column, y).value(),
                                                     y.denominator)};
           });
  std::vector<ExactSum> activities;
  add_list(document, {"Row", "Activity", "Shadow price"}, model.row_names, y, whole,
           [&](int i) -> std::vector<std::string> {
             // Complementary slackness has been checked: a priced row is at its side.
             const int sign = y.values[i].sign() * model.sense();
             if (sign != 0) return {short_text(*model.rows[i].side_for(sign)), cell(y, i)};
             if (activities.empty()) activities = row_activities(model, x);
             return {short_quotient_text(activities[i].value(), x.denominator), "0"};
           });
}

std::string status_lines(const Answer& answer, bool maximize) {
  const Status status = answer.proved.status;
  const Interval& range = answer.proved.range;
  if (status == Status::kOptimal)
    return fmt::format("Status:     optimal\nObjective:  {}\n", text_with_decimal(*range.lower));
  if (status != Status::kUndecided) return fmt::format("Status:     {}\n", to_string(status));
  std::string text = fmt::format("Status:     undecided ({})\n", answer.stop_reason);
  if (const std::optional<Rational>& best = maximize ? range.lower : range.upper)
    text += fmt::format("Best point: {}\n", text_with_decimal(*best));
  if (const std::optional<Rational>& bound = maximize ? range.upper : range.lower)
    text += fmt::format("Bound:      {}\n", text_with_decimal(*bound));
  if (const std::optional<Rational> gap = relative_gap(range, maximize))
    text += fmt::format("Gap:        {}%\n", decimal_text(*gap * 100, 3));
  return text;
}

}  // namespace

std::optional<Rational> relative_gap(const Interval& range, bool maximize) {
  if (!range.lower || !range.upper) return std::nullopt;
  const Rational& best = maximize ? *range.lower : *range.upper;
  if (best.is_zero()) return std::nullopt;
  return (*range.upper - *range.lower) / best.abs();
}

std::string model_summary(const Model& model) {
  const auto integers = std::ranges::count_if(model.columns, &Column::integer);
  return fmt::format("{}, {}, {}{}", model.maximize ? "maximise" : "minimise",
                     counted(model.row_count(), "row"), counted(model.column_count(), "column"),
                     integers > 0 ? fmt::format(" ({} integer)", integers) : "");
}

std::string answer_heading(const Model& model, const Answer& answer,
                           const std::optional<std::string>& written_to) {
  std::string text =
      fmt::format("Model:      {}\n{}", model_summary(model), status_lines(answer, model.maximize));
  if (!answer.has_vipr && !answer.proved.certificate) return text;
  return text +
         fmt::format("Proof:      {}verified in exact arithmetic{}\n",
                     answer.proved.status == Status::kUndecided ? "of these bounds only, " : "",
                     written_to ? ", written to " + printable(*written_to) : "");
}

void add_answer_tables(Document& document, const Model& model, const Answer& found, bool whole) {
  if (!found.proved.certificate) {
    if (!found.point) return;
    return add_list(document, {"Variable", "Value"}, model.column_names, *found.point, whole,
                    [&](int j) { return std::vector{cell(*found.point, j)}; });
  }
  const Certificate& answer = *found.proved.certificate;
  if (answer.status == Status::kOptimal) return add_optimal_tables(document, model, answer, whole);
  if (answer.status == Status::kUnbounded) {
    document.paragraph(
        "From this feasible point, the objective improves for ever in this direction:");
    return add_list(document, {"Variable", "Value", "Direction"}, model.column_names, answer.ray,
                    whole, [&](int j) {
                      return std::vector{cell(answer.primal, j), cell(answer.ray, j)};
                    });
  }
  if (const std::optional<std::string> crossed = empty_interval_text(model))
    return document.paragraph(*crossed);
  document.paragraph("These multiples of the rows, with the bounds, add up to a contradiction:");
  add_list(document, {"Row", "Multiplier"}, model.row_names, answer.farkas, whole,
           [&](int i) { return std::vector{cell(answer.farkas, i)}; });
}

}  // namespace certlp::detail::output
