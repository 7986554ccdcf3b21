#include "integer/reasoning/resolver.h"

#include <algorithm>

namespace certlp::detail::integer {

void Resolver::mark(int at) {
  if (std::exchange(is_marked_[at], 1) != 0) return;
  marked_.push_back(at);
  marked_late_ += at >= from_ ? 1 : 0;
  columns_met_.push_back(f_.domain[at].column);
}

void Resolver::unmark(int at) {
  is_marked_[at] = 0;
  --marked_late_;
}

void Resolver::resolve_with(Literal literal, const Bound& if_negated) {
  bound_ = prover_.join(bound_, literals_.fact(literal), if_negated, literals_.fact(literal ^ 1));
}

// A literal that is weaker than the change that implies it gives way to that change.
void Resolver::take_literals(const std::vector<Literal>& literals, Literal except) {
  for (const Literal literal : literals) {
    if (literal == except) continue;
    const int at = literals_.position(literal);
    const Change& change = f_.domain[at];
    if (change.fact != kNoFact) {
      refutation_.resize(literals_.size(), kNoFact);
      Fact& refutation = refutation_[literal ^ 1];
      if (refutation == kNoFact) refutation = explainer_.crossing(literal ^ 1, change.fact).fact;
      resolve_with(literal, {refutation});
      continue;
    }
    mark(at);
    if (change.value == literals_.value(literal)) continue;
    resolve_with(literal, explainer_.crossing(literal ^ 1, literals_.fact(literals_.of(change))));
  }
}

void Resolver::start(const Nogood& nogood, int from, Literal except) {
  is_marked_.resize(std::max<std::size_t>(is_marked_.size(), f_.domain.size()));
  bound_ = nogood.bound;
  from_ = from;
  marked_late_ = 0;
  columns_met_.clear();
  take_literals(nogood.literals, except);
}

const Nogood& Resolver::reason_for(int at, Nogood& storage) {
  const Cause* cause = f_.domain[at].cause.get();
  if (cause == nullptr || cause->nogood.bound.fact == kNoFact)
    return storage = explainer_.reason_for(at);
  nogoods_.note_use(*cause);
  return cause->nogood;
}

bool Resolver::fixes_at_global_bound(int at) const {
  const Change& change = f_.domain[at];
  if (f_.is_integer[change.column] == 0 || change.fact != kNoFact) return false;
  const int opposite = f_.domain.find_global(change.column, -change.side);
  return opposite != Domain::kUnbounded && f_.domain[opposite].value == change.value;
}

// Among changes with the same reason, those that are worth proving together; often none.
std::vector<int> Resolver::batch_with(int first, int last, bool only_marked) const {
  constexpr std::size_t kShortestRow = 16;
  const Change& change = f_.domain[first];
  const int row = change.constraint / 2;
  if (last - first < 2 ||
      (!change.cause && row < f_.indexed_rows && f_.rows[row].terms.size() < kShortestRow))
    return {};
  std::vector<int> places;
  for (int at = first; at <= last; ++at) {
    if ((!only_marked || is_marked_[at] != 0) && fixes_at_global_bound(at)) places.push_back(at);
  }
  if (places.size() < 3) places.clear();
  return places;
}

void Resolver::eliminate_batch(const std::vector<int>& places) {
  const Batch batch = explainer_.batch_of(places);
  auto at = places.begin();
  explainer_.for_each_fixing(batch.at_bounds, [&](int /*column*/, Combination sum) {
    const Literal literal = literals_.of(f_.domain[*at]);
    resolve_with(literal, explainer_.crossing(literal ^ 1, std::move(sum)));
    unmark(*at++);
  });
  bound_ = prover_.join(bound_, batch.at_bounds.fact, batch.if_moved.bound, batch.moved);
  take_literals(batch.if_moved.literals);
}

void Resolver::eliminate(int at) {
  if (fixes_at_global_bound(at)) {
    const std::vector<int> places = batch_with(at - f_.domain[at].rank, at, true);
    if (!places.empty()) return eliminate_batch(places);
  }
  Nogood storage;
  const Nogood& reason = reason_for(at, storage);
  const Literal literal = literals_.of(f_.domain[at]);
  resolve_with(literal, reason.bound);
  unmark(at);
  take_literals(reason.literals, literal ^ 1);
}

Nogood Resolver::reduce(const Nogood& nogood, int from, Until until) {
  start(nogood, from);
  const int enough = until == Until::kOneLeft ? 1 : 0;
  for (int at = f_.domain.size() - 1; at >= from && marked_late_ > enough; --at) {
    if (is_marked_[at] != 0 && !f_.domain[at].is_decision()) eliminate(at);
  }
  Nogood result{std::move(bound_)};
  std::ranges::sort(marked_, std::greater<>());
  for (const int at : marked_) {
    if (std::exchange(is_marked_[at], 0) != 0)
      result.literals.push_back(literals_.of(f_.domain[at]));
  }
  marked_.clear();
  return result;
}

Nogood Resolver::resolve(Nogood first, Literal literal, const Nogood& second) {
  first.bound =
      prover_.join(first.bound, literals_.fact(literal), second.bound, literals_.fact(literal ^ 1));
  std::vector<Literal>& literals = first.literals;
  literals.insert(literals.end(), second.literals.begin(), second.literals.end());
  std::erase_if(literals, [&](Literal l) { return l / 2 == literal / 2; });
  std::ranges::sort(literals);
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  return first;
}

void Resolver::make_batch_global(const std::vector<int>& places) {
  Batch batch = explainer_.batch_of(places);
  batch.at_bounds.fact = prover_.establish(batch.at_bounds, batch.moved, batch.if_moved.bound);
  auto at = places.begin();
  explainer_.for_each_fixing(batch.at_bounds, [&](int column, Combination sum) {
    const Change& change = f_.domain[*at];
    f_.domain.make_global(
        *at++, prover_.conclude(std::move(sum), bound_claim(column, change.side, change.value)));
  });
}

// In order, so that the antecedents of each change have their facts.
void Resolver::make_global(int from, const Control& control) {
  for (int at = from; at < f_.domain.size(); ++at) {
    const Change& change = f_.domain[at];
    if (change.rank == 0) {
      int last = at;
      while (last + 1 < f_.domain.size() && f_.domain[last + 1].rank > 0) ++last;
      if (const std::vector<int> places = batch_with(at, last, false); !places.empty())
        make_batch_global(places);
    }
    if (f_.is_integer[change.column] == 0 || change.fact != kNoFact) continue;
    control.poll();
    Nogood storage;
    const Literal literal = literals_.of(change);
    start(reason_for(at, storage), 0, literal ^ 1);
    f_.domain.make_global(
        at, prover_.establish(literals_.lemma(literal), literals_.fact(literal ^ 1), bound_));
  }
}

}  // namespace certlp::detail::integer
