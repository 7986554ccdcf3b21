#include "integer/reasoning/reasoner.h"

#include "integer/heuristics/incumbent.h"

namespace certlp::detail::integer {

Reasoner::Reasoner(Formulation& formulation, const Control& limits)
    : f(formulation),
      control(limits),
      prover(f),
      literals(f, prover),
      goal(f, prover),
      nogoods(f.domain, literals, f.columns()),
      propagator(f, nogoods),
      explainer(f, prover, literals, goal),
      resolver(f, prover, literals, explainer, nogoods),
      global_size_(f.domain.size()) {}

void Reasoner::aim_at(const Incumbent& incumbent) {
  if (!incumbent.point()) return;
  goal.note_solution(f.own_value(incumbent.value()));
  aim_at(f.own_value(incumbent.target()));
}

void Reasoner::aim_at(const Rational& target) {
  if (goal.lower_to(target)) propagator.limit_objective(*goal.side(), !f.has_whole_objective);
}

std::optional<Nogood> Reasoner::propagate() {
  const std::optional<Conflict> conflict = propagator.run();
  if (!conflict) return std::nullopt;
  return explainer.nogood_of(*conflict);
}

std::optional<Bound> Reasoner::propagate_globally() {
  if (const std::optional<Nogood> nogood = propagate()) return close_globally(*nogood);
  resolver.make_global(std::exchange(global_size_, f.domain.size()), control);
  return std::nullopt;
}

void Reasoner::forbid(Literal literal, std::shared_ptr<const Cause> cause) {
  Change change = literals.change(literal ^ 1);
  change.cause = std::move(cause);
  f.domain.push(std::move(change));
}

std::optional<Nogood> Reasoner::refute_pair(Literal first, Literal second) {
  Trial trial(*this);
  if (const std::optional<Conflict> conflict = trial.decide(literals.change(first)))
    return resolver.reduce(explainer.nogood_of(*conflict), trial.start());
  if (!literals.holds(second ^ 1)) return std::nullopt;
  Nogood nogood = resolver.reduce(
      {explainer.crossing(second, literals.fact(second ^ 1)), {second ^ 1}}, trial.start());
  nogood.literals.push_back(second);
  return nogood;
}

}  // namespace certlp::detail::integer
