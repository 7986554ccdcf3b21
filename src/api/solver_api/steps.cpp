#include "certlp/steps.h"

#include "solver_api/record.h"
#include "solver_api/view_part.h"
#include "support/decimals.h"
#include "textbook/layout.h"
#include "views/picture.h"
#include "views/steps_view.h"

namespace certlp {
namespace detail {
namespace {

textbook::LessonPlan plan_of(const Model& model, const StepsOptions& how) {
  const bool wants_cuts = !how.cut_rows.empty() || how.integer_method == IntegerMethod::kCuts;
  if ((how.integer_method || wants_cuts) && !model.has_integers())
    throw Error("cuts and branching need a model with integer variables");
  textbook::LessonPlan plan{{how.method, how.rules, how.basis, {}, how.pivots},
                            wants_cuts ? IntegerMethod::kCuts : IntegerMethod::kBranch,
                            how.cut_kind,
                            how.cut_rows};
  plan.simplex.book = how.style ? textbook::Book::of(*how.style, model.maximize)
                                : textbook::Book{TableauStyle::kPlain, model.maximize,
                                                 how.dictionary, how.objective_on_top};
  plan.simplex.awaits_cuts = wants_cuts;
  if (how.start && how.start->basis())
    plan.simplex.places = basis_for(Access::record_of(*how.start), model);
  return plan;
}

std::string closing_sentence(const Result& result) {
  if (result.status() == Status::kUndecided)
    return fmt::format("The proof was stopped ({}).", result.stop_reason());
  return fmt::format("The checker has verified the answer: {}{}.", to_string(result.status()),
                     result.status() == Status::kOptimal
                         ? ", objective " + text_with_decimal(Access::of(result.objective()))
                         : "");
}

Steps::Tableau public_tableau(const textbook::Working& working, const textbook::Stage& stage,
                              const StepsOptions& how) {
  const auto row_of = [](const textbook::Tableau::Row& row) {
    return Steps::Tableau::Row{public_vector(row.entries), Access::number(row.side)};
  };
  const textbook::Tableau& tableau = stage.tableau;
  Steps::Tableau result{stage.phase,
                        {},
                        {},
                        tableau.basic,
                        row_of(tableau.cost),
                        row_of(tableau.penalty),
                        {},
                        {},
                        stage.pivot.reason,
                        stage.before,
                        stage.after,
                        stage.pivot.is_given,
                        stage.pivot.objection,
                        public_vector(working.point(stage)),
                        textbook::layout_of(working, stage, how.objections),
                        how.inverse || how.revised
                            ? textbook::inverse_of(working, stage, how.revised)
                            : TableauLayout{},
                        textbook::row_operations(stage),
                        stage.cuts};
  for (const auto& variable : tableau.variables) result.variables.push_back(variable.name);
  std::ranges::transform(tableau.rows, std::back_inserter(result.rows), row_of);
  if (stage.pivot.column != textbook::Tableau::kNone) result.entering = stage.pivot.column;
  if (stage.pivot.row != textbook::Tableau::kNone) result.leaving = stage.pivot.row;
  return result;
}

Steps::Cut public_cut(const textbook::Cut& cut) {
  Steps::Cut result{cut.in_tableau, {}, Access::number(cut.side), {}};
  for (const auto& [j, value] : cut.terms) result.terms.push_back({j, Access::number(value)});
  if (cut.next_objective) result.objective = Access::number(*cut.next_objective);
  return result;
}

Steps::Node public_node(const textbook::TreeNode& node) {
  Steps::Node result{
      node.depth, node.branch, {}, {}, node.outcome, node.variable, public_bounds(node.bound)};
  if (node.relaxation.status != Status::kOptimal) return result;
  result.objective = Access::number(node.relaxation.objective);
  result.values = public_vector(node.relaxation.primal);
  return result;
}

View view_of_lesson(const Result& result, const std::shared_ptr<const textbook::Lesson>& lesson,
                    const StepsOptions& how) {
  const output::LessonExtras extras{how.inverse || how.revised, how.revised, how.style.has_value(),
                                    how.objections};
  return view_of({[=](output::Document& document, auto&) {
                    output::add_lesson(document, Access::of(result.model()), *lesson, extras);
                    document.paragraph(closing_sentence(result));
                  },
                  [=](output::Json& object, auto&) {
                    object.update(output::answer_summary_json(Access::of(result.model()),
                                                              Access::record_of(result).answer));
                  }}) +
         vectors_as_json(result) +
         view_of({{}, [=](output::Json& object, auto&) {
                    object.update(output::lesson_json(Access::of(result.model()), *lesson, extras));
                  }});
}

ScaledVector plane_point(const std::vector<Number>& values) {
  return vector_of(values, 2, "picture");
}

output::Story story_of(const Steps& steps) {
  output::Story story;
  for (const Steps::Tableau& tableau : steps.tableaux)
    story.stops.push_back({plane_point(tableau.point), tableau.cuts});
  for (const Steps::Cut& cut : steps.cuts) {
    output::Story::Cut& added =
        story.cuts.emplace_back(output::Story::Cut{{}, Access::of(cut.side)});
    for (const auto& [j, value] : cut.terms)
      added.terms.push_back({checked_index(j, 2, "picture"), Access::of(value)});
  }
  for (const Steps::Node& node : steps.tree) {
    story.nodes.push_back(
        {node.depth, node.depth == 0 ? -1 : checked_index(node.variable, 2, "picture"),
         interval_of(node.bound),
         node.objective ? std::optional(plane_point(node.values)) : std::nullopt});
  }
  return story;
}

Picture picture_of(const Result& result, const output::Story& story) {
  const auto svg = shared(
      output::picture_svg(Access::of(result.model()), Access::record_of(result).answer, story));
  if (svg->empty()) return {};
  return {view_of({[svg](output::Document& document, auto&) {
                     document.add(output::Document::Picture{*svg});
                   },
                   [svg](output::Json& object, auto&) { object["picture"] = *svg; }}),
          *svg};
}

}  // namespace
}  // namespace detail

void require_small(const Model& model) {
  detail::textbook::Working::require_fit(detail::Access::of(model));
}

Steps steps(const Model& model, const StepsOptions& how, const SolveOptions& options) {
  // The result shares this storage, and so keeps it alive for the lesson.
  const detail::Model& inner = detail::Access::of(model);
  std::shared_ptr<const detail::textbook::Lesson> lesson;
  const Result result =
      detail::recorded(model, options, [&](detail::Setup& setup, detail::SolveRecord& record) {
        lesson = std::make_shared<detail::textbook::Lesson>(inner, detail::plan_of(inner, how));
        detail::Answer& answer = record.answer;
        if (inner.has_integers() || setup.request.lp_as_vipr) {
          answer = detail::engine::solve(inner, setup.request, setup.control, record.statistics);
          lesson->require_agreement(answer.proved.status, answer.proved.range.lower);
          return;
        }
        answer.proved = detail::Proved::by(lesson->relaxation);
        if (answer.proved.status != Status::kInfeasible) answer.point = lesson->relaxation.primal;
        record.is_from_certificate = true;
      });
  Steps steps{detail::view_of_lesson(result, lesson, how), result};
  for (const detail::textbook::Stage& stage : lesson->working.stages)
    steps.tableaux.push_back(detail::public_tableau(lesson->working, stage, how));
  std::ranges::transform(lesson->cuts, std::back_inserter(steps.cuts), detail::public_cut);
  if (lesson->tree)
    std::ranges::transform(lesson->tree->nodes, std::back_inserter(steps.tree),
                           detail::public_node);
  steps.cycled = lesson->working.has_cycled;
  return steps;
}

Picture picture(const Result& result) {
  return detail::picture_of(result, {});
}

Picture picture(const Steps& steps, std::optional<int> step) {
  if (step) detail::checked_index(*step, steps.tableaux.size() + steps.tree.size(), "picture");
  if (steps.result.model().variable_count() != 2) return {};
  detail::output::Story story = detail::story_of(steps);
  story.step = step;
  return detail::picture_of(steps.result, story);
}

}  // namespace certlp
