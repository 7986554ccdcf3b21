#include "output/analysis_view.h"

#include <fmt/core.h>

#include "analysis/number_format.h"
#include "check/explain.h"
#include "exact/exact_basis.h"
#include "output/steps_view.h"

namespace certlp::detail::output {
namespace {

using NumberStyle = std::string (*)(const Rational&);

std::string whole_text(const Rational& value) {
  return value.to_string();
}

std::array<std::string, 2> ends(const Interval& changes, const Rational& from, NumberStyle style) {
  return {changes.lower ? style(*changes.lower + from) : "-inf",
          changes.upper ? style(*changes.upper + from) : "inf"};
}

// The side that the range is quoted for: the tight one, or else the upper.
Rational quoted_side(const Interval& sides, const Rational& activity) {
  return sides.lower == activity || !sides.upper ? sides.lower.value_or(0) : *sides.upper;
}

std::vector<std::string> names_of(const Model& model, const std::vector<int>& variables) {
  std::vector<std::string> names;
  names.reserve(variables.size());
  for (const int v : variables) names.push_back(name_of(model, v));
  return names;
}

std::string joined(const std::vector<std::string>& names) {
  constexpr std::size_t kMostShown = 12;
  std::string text;
  for (std::size_t k = 0; k < std::min(names.size(), kMostShown); ++k)
    text += (k == 0 ? "" : ", ") + names[k];
  return names.size() > kMostShown ? fmt::format("{} and {} more", text, names.size() - kMostShown)
                                   : text;
}

std::string member_text(const Model& model, const std::vector<std::vector<Entry>>& rows,
                        const analysis::Conflict::Member& member) {
  constexpr std::size_t kLongest = 10;
  const int row = member.variable - model.column_count();
  const std::vector<Entry> terms = row < 0 ? std::vector<Entry>{{member.variable, 1}} : rows[row];
  const std::string left = terms.size() > kLongest ? fmt::format("({} terms)", terms.size())
                                                   : expression_text(model, terms);
  const auto& [lower, upper] = exact::sides_of(model, member.variable);
  if (member.side == 0 && lower && lower == upper)
    return fmt::format("{} = {}", left, short_text(*lower));
  if (member.side == 0 && lower && upper)
    return fmt::format("{} <= {} <= {}", short_text(*lower), left, short_text(*upper));
  const bool is_lower = member.side == 0 ? lower.has_value() : member.side > 0;
  return fmt::format("{} {} {}", left,
                     is_lower ? ">=" : "<=", short_text(is_lower ? *lower : upper.value_or(0)));
}

std::vector<int> moved_columns(const integer::Answer& before, const integer::Answer& after) {
  std::vector<int> moved;
  for (int j = 0; before.point && after.point && j < std::ssize(after.point->values); ++j) {
    if ((*before.point)[j] != (*after.point)[j]) moved.push_back(j);
  }
  return moved;
}

}  // namespace

const std::string& name_of(const Model& model, int variable) {
  const int columns = model.column_count();
  return variable < columns ? model.column_names[variable] : model.row_names[variable - columns];
}

void add_ranges(Document& document, const Model& model, const Certificate& optimal,
                const analysis::Ranges& ranges) {
  document.paragraph(
      "The basis stays optimal while one cost, or one right-hand side, moves within its range, "
      "ends "
      "included. The two sides of a two-sided row move together.");
  Table costs{{"Variable", "Value", "Reduced cost", "Cost", "From", "To"}, {}};
  for (int j = 0; j < model.column_count(); ++j) {
    const Rational& cost = model.columns[j].cost;
    const auto [from, to] = ends(ranges.cost_changes[j], cost, short_text);
    costs.rows.push_back({model.column_names[j], short_text(optimal.primal[j]),
                          short_text(ranges.reduced_costs[j]), short_text(cost), from, to});
  }
  document.add(std::move(costs));
  Table sides{{"Row", "Activity", "Shadow price", "Right-hand side", "From", "To"}, {}};
  for (int i = 0; i < model.row_count(); ++i) {
    const Rational side = quoted_side(model.rows[i], ranges.activities[i]);
    const auto [from, to] = ends(ranges.side_changes[i], side, short_text);
    sides.rows.push_back(
        {model.row_names[i], short_text(ranges.activities[i]), short_text(optimal.dual[i]),
         model.rows[i].lower || model.rows[i].upper ? short_text(side) : "none", from, to});
  }
  document.add(std::move(sides));
  if (!ranges.basic_at_bound.empty()) {
    document.paragraph(
        fmt::format("The basis is degenerate ({} basic at a bound), so other shadow prices may be "
                    "optimal too, and the "
                    "point may stay optimal beyond these cost ranges.",
                    joined(names_of(model, ranges.basic_at_bound))));
  }
  if (!ranges.nonbasic_at_no_cost.empty()) {
    document.paragraph(
        fmt::format("The basis is dual degenerate ({} can move at no cost), so other points may be "
                    "optimal too.",
                    joined(names_of(model, ranges.nonbasic_at_no_cost))));
  }
}

Json ranges_json(const Model& model, const Certificate& optimal, const analysis::Ranges& ranges) {
  Json object{{"degenerate", names_of(model, ranges.basic_at_bound)},
              {"dual_degenerate", names_of(model, ranges.nonbasic_at_no_cost)},
              {"columns", Json::array()},
              {"rows", Json::array()}};
  for (int j = 0; j < model.column_count(); ++j) {
    const Rational& cost = model.columns[j].cost;
    object["columns"].push_back({{"name", model.column_names[j]},
                                 {"value", optimal.primal[j].to_string()},
                                 {"reduced_cost", ranges.reduced_costs[j].to_string()},
                                 {"cost", cost.to_string()},
                                 {"range", ends(ranges.cost_changes[j], cost, whole_text)},
                                 {"change", ends(ranges.cost_changes[j], 0, whole_text)}});
  }
  for (int i = 0; i < model.row_count(); ++i) {
    const Rational side = quoted_side(model.rows[i], ranges.activities[i]);
    object["rows"].push_back({{"name", model.row_names[i]},
                              {"activity", ranges.activities[i].to_string()},
                              {"shadow_price", optimal.dual[i].to_string()},
                              {"rhs", side.to_string()},
                              {"range", ends(ranges.side_changes[i], side, whole_text)},
                              {"change", ends(ranges.side_changes[i], 0, whole_text)}});
  }
  return object;
}

void add_vertices(Document& document, const Model& model, const analysis::Polyhedron& polyhedron,
                  bool all) {
  const auto vertices =
      std::ranges::count_if(polyhedron.solutions, &analysis::BasicSolution::is_feasible);
  if (model.has_integers())
    document.paragraph("This is about the relaxation: integrality is ignored.");
  if (vertices == 0) document.paragraph("The region is empty.");
  if (!polyhedron.lines.empty()) {
    document.paragraph(
        "The region contains a line, so it has no vertices. The points below are the corners of "
        "its section "
        "at right angles to the lines; every point of the region is one of that section plus a "
        "move along them.");
  }
  Table table{{""}, {}, 1, true};
  for (int j = 0; j < model.column_count(); ++j) table.header.push_back(model.column_names[j]);
  table.header.insert(table.header.end(), {"Objective", "Tight"});
  const auto add = [&](const char* kind, const ScaledVector& vector, const Rational& objective,
                       const std::string& note) {
    std::vector<std::string>& cells = table.rows.emplace_back(1, kind);
    for (const Rational& value : vector.values) cells.push_back(value.to_string());
    cells.insert(cells.end(), {objective.to_string(), note});
  };
  for (const analysis::BasicSolution& solution : polyhedron.solutions) {
    if (!solution.is_feasible && !all) continue;
    add(!solution.is_feasible      ? "infeasible"
        : polyhedron.lines.empty() ? "vertex"
                                   : "corner",
        solution.point, solution.objective,
        joined(names_of(model, solution.tight)) +
            (solution.bases > 1 ? fmt::format(" (degenerate: {} bases)", solution.bases) : ""));
  }
  for (const analysis::Direction& ray : polyhedron.rays)
    add("ray", ray.step, ray.objective_change, "");
  for (const analysis::Direction& line : polyhedron.lines)
    add("line", line.step, line.objective_change, "");
  if (!table.rows.empty()) document.add(std::move(table));
}

Json vertices_json(const Model& model, const analysis::Polyhedron& polyhedron, bool all) {
  Json object{{"vertices", Json::array()}, {"rays", Json::array()}, {"lines", Json::array()}};
  if (all) object["basic_solutions"] = Json::array();
  for (const analysis::BasicSolution& solution : polyhedron.solutions) {
    const Json entry{{"point", vector_json(model.column_names, solution.point)},
                     {"objective", solution.objective.to_string()},
                     {"feasible", solution.is_feasible},
                     {"bases", solution.bases},
                     {"tight", names_of(model, solution.tight)}};
    if (solution.is_feasible)
      object[polyhedron.lines.empty() ? "vertices" : "corners"].push_back(entry);
    if (all) object["basic_solutions"].push_back(entry);
  }
  for (const auto& [key, directions] :
       {std::pair{"rays", &polyhedron.rays}, {"lines", &polyhedron.lines}}) {
    for (const analysis::Direction& direction : *directions) {
      object[key].push_back({{"direction", vector_json(model.column_names, direction.step)},
                             {"objective", direction.objective_change.to_string()}});
    }
  }
  return object;
}

void add_conflict(Document& document, const Model& model, const analysis::Conflict& conflict) {
  document.paragraph(conflict.needs_integrality
                         ? fmt::format("With the bounds and integrality, these rows conflict{}.",
                                       conflict.is_irreducible
                                           ? ", and without any one of them the rest do not"
                                           : "; fewer may do")
                         : "These rows and bounds conflict, and without any one of them the rest "
                           "do not. Times their multipliers they add up to 0 >= 1.");
  const std::vector<std::vector<Entry>> rows = model.entries_by_row();
  Table table{{"Name", "Constraint", conflict.needs_integrality ? "" : "Multiplier"}, {}, 2};
  for (const analysis::Conflict::Member& member : conflict.members) {
    table.rows.push_back({(member.variable < model.column_count() ? "bound on " : "") +
                              name_of(model, member.variable),
                          member_text(model, rows, member),
                          conflict.needs_integrality ? "" : short_text(member.multiplier)});
  }
  document.add(std::move(table));
}

Json conflict_json(const Model& model, const analysis::Conflict& conflict) {
  Json object{{"irreducible", conflict.is_irreducible},
              {"needs_integrality", conflict.needs_integrality},
              {"rows", Json::array()},
              {"bounds", Json::array()}};
  for (const auto& [v, side, multiplier] : conflict.members) {
    object[v < model.column_count() ? "bounds" : "rows"].push_back(
        {{"name", name_of(model, v)},
         {"side", side > 0   ? "lower"
                  : side < 0 ? "upper"
                             : "both"},
         {"multiplier", multiplier.to_string()}});
  }
  return object;
}

void add_comparison(Document& document, const Model& model, const integer::Answer& before,
                    const integer::Answer& after) {
  constexpr std::size_t kMostShown = 40;
  if (before.proved.status != Status::kOptimal || after.proved.status != Status::kOptimal) {
    return document.paragraph(fmt::format(
        "Before the change the model was {}{}.", status_name(before.proved.status),
        before.proved.status == Status::kOptimal ? " at " + short_text(*before.proved.range.lower)
                                                 : ""));
  }
  const Rational change = *after.proved.range.lower - *before.proved.range.lower;
  const std::vector<int> moved = moved_columns(before, after);
  document.paragraph(fmt::format(
      "The objective was {} and {}.{}", short_text(*before.proved.range.lower),
      change.is_zero() ? "has not changed"
                       : fmt::format("has {} by {}", change.sign() > 0 ? "risen" : "fallen",
                                     short_text(change.abs())),
      !before.point   ? ""
      : moved.empty() ? " The point is the same."
                      : fmt::format(" {} of the variables moved.", moved.size())));
  Table table{{"Variable", "Before", "After"}, {}};
  for (const int j : std::span(moved).first(std::min(moved.size(), kMostShown))) {
    table.rows.push_back(
        {model.column_names[j], short_text((*before.point)[j]), short_text((*after.point)[j])});
  }
  if (!moved.empty()) document.add(std::move(table));
}

Json comparison_json(const Model& model, const integer::Answer& before,
                     const integer::Answer& after) {
  Json object{{"status", status_name(before.proved.status)}};
  if (before.proved.status == Status::kOptimal)
    object["objective"] = before.proved.range.lower->to_string();
  ScaledVector values;
  NameIndex names;
  for (const int j : moved_columns(before, after)) {
    names.add(model.column_names[j]);
    values.values.push_back((*before.point)[j]);
  }
  object["moved"] = vector_json(names, values);
  return object;
}

}  // namespace certlp::detail::output
