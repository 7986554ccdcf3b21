#include "integer/reasoning/explainer.h"

#include <algorithm>

#include "support/doubles.h"

namespace certlp::detail::integer {

std::size_t Explainer::KeyHash::operator()(const ShortKey& key) const {
  std::size_t hash = 0;
  for (const Literal literal : key) hash = (hash + literal) * 0x9e3779b97f4a7c15;
  return hash >> 20;
}

std::span<const Entry> Explainer::terms_of(int constraint) const {
  return constraint / 2 < f_.indexed_rows ? f_.rows[constraint / 2].terms : f_.objective;
}

Rational Explainer::weight_in_reason(const Change& change) const {
  if (change.cause) return change.cause->weight;
  return std::ranges::find(terms_of(change.constraint), change.column, &Entry::index)->value.abs();
}

// Works down the trail, so that each continuous bound is met once, with all its weight.
Explainer::Sum Explainer::expand(int constraint, int before, int except_column) const {
  std::map<int, Rational> pending;
  std::map<int, Rational> rows;
  for (Rational weight = 1;;) {
    const int sign = constraint % 2 == 0 ? 1 : -1;
    rows[constraint / 2] += sign > 0 ? weight : -weight;
    const bool is_integral = constraint / 2 < f_.indexed_rows ? f_.rows[constraint / 2].is_integral
                                                              : f_.has_whole_objective;
    for (const auto& [j, value] : is_integral ? std::span<const Entry>() : terms_of(constraint)) {
      if (f_.is_integer[j] != 0 || j == except_column) continue;
      const int at = f_.domain.find(j, -sign * value.sign(), before);
      if (f_.domain[at].fact == kNoFact) pending[at] += weight * value.abs();
    }
    if (pending.empty()) break;
    const auto latest = pending.extract(std::prev(pending.end()));
    const Change& change = f_.domain[latest.key()];
    weight = latest.mapped() / weight_in_reason(change);
    constraint = change.constraint;
    before = latest.key() - change.rank;
    except_column = change.column;
  }
  Sum sum;
  for (auto& [i, weight] : rows) {
    if (i < f_.indexed_rows) {
      sum.multipliers.rows.push_back({i, std::move(weight)});
    } else {
      sum.multipliers.divisor = -weight;
      sum.target = Target::kObjective;
    }
  }
  return sum;
}

// The reason for a change, with a lemma in place of the best bounds of the columns that it moved.
std::pair<Combination, Target> Explainer::against_reason(int at, const Lemma& lemma,
                                                         const Rational& weight) {
  const Change& change = f_.domain[at];
  const int before = at - change.rank;
  const auto combine = [&](const Multipliers& multipliers, Target target) {
    const std::span<const Entry> terms =
        target == Target::kObjective ? f_.objective : std::span<const Entry>();
    return std::pair(prover_.combine(terms, multipliers, &lemma, weight, before).value(), target);
  };
  if (change.cause) return combine(change.cause->duals, Target::kObjective);
  const Sum sum = expand(change.constraint, before, -1);
  return combine(sum.multipliers, sum.target);
}

// The bounds that contribute least go first, for as long as the sum has room.
void Explainer::relax(Combination& sum, Target target) const {
  const Rational least = target == Target::kObjective ? goal_.least_equivalent(sum.value) : 0;
  double room = to_double((sum.value - least) * sum.step.divisor) * (1 - 1e-9);
  std::vector<std::pair<double, int>> losses;
  for (int k = 0; k < std::ssize(sum.bounds); ++k) {
    const Change& change = f_.domain[sum.bounds[k].index];
    if (change.fact != kNoFact) continue;
    const double gain = change.side * change.rounded -
                        f_.domain.global_tightness(side_index(change.column, change.side));
    const double loss = gain * std::abs(to_double(sum.bounds[k].value));
    if (loss < room) losses.emplace_back(loss, k);
  }
  std::ranges::sort(losses, {}, [&](const auto& loss) {
    return std::pair(loss.first, -sum.bounds[loss.second].index);
  });
  ExactSum change_of_value;
  std::vector<std::pair<int, int>> replaced;
  for (const auto& [loss, k] : losses) {
    if (!((room -= loss) > 0)) break;
    const Change& change = f_.domain[sum.bounds[k].index];
    replaced.emplace_back(k, f_.domain.find_global(change.column, change.side));
    change_of_value.add(sum.bounds[k].value,
                        f_.domain[replaced.back().second].value - change.value);
  }
  if (replaced.empty()) return;
  Rational value = sum.value + change_of_value.value() / sum.step.divisor;
  if (value <= least) return;
  sum.value = std::move(value);
  for (const auto& [k, global] : replaced) sum.bounds[k].index = global;
}

std::vector<Literal> Explainer::assume_local_bounds(Combination& sum, Target target) {
  relax(sum, target);
  std::vector<Literal> assumed;
  sum.step.uses.reserve(sum.step.uses.size() + sum.bounds.size() + 2);
  sum.step.weights.reserve(sum.step.uses.capacity());
  for (auto& [at, weight] : sum.bounds) {
    const Change& change = f_.domain[at];
    if (change.fact == kNoFact) assumed.push_back(literals_.of(change));
    sum.use(change.fact == kNoFact ? literals_.fact(assumed.back()) : change.fact,
            std::move(weight));
  }
  sum.bounds.clear();
  return assumed;
}

Bound Explainer::state(Combination sum, Target target) {
  if (target == Target::kObjective) return goal_.state(std::move(sum));
  return {prover_.conclude_absurd(std::move(sum))};
}

Nogood Explainer::nogood_of(Combination sum, Target target) {
  std::vector<Literal> assumed = assume_local_bounds(sum, target);
  return {state(std::move(sum), target), std::move(assumed)};
}

Nogood Explainer::remembered(Combination sum, Target target, std::vector<Literal> literals) {
  constexpr std::size_t kMostRemembered = 200000;
  if (target == Target::kObjective && !goal_.is_met_by(sum.value))
    throw std::logic_error("propagation claims more than it can prove");
  ShortKey key{-1, -1, -1, -1};
  if (literals.size() > key.size()) return {state(std::move(sum), target), std::move(literals)};
  std::ranges::partial_sort_copy(literals, key);
  if (short_nogoods_.size() > kMostRemembered) short_nogoods_.clear();
  const auto [found, is_new] = short_nogoods_.try_emplace(key);
  if (is_new) found->second = state(std::move(sum), target);
  return {found->second, std::move(literals)};
}

Nogood Explainer::nogood_of(const Conflict& conflict) {
  if (conflict.nogood != nullptr) return *conflict.nogood;
  const auto [multipliers, target] = expand(conflict.constraint, INT_MAX, -1);
  Combination sum =
      prover_
          .combine(target == Target::kObjective ? f_.objective : std::span<const Entry>(),
                   multipliers)
          .value();
  std::vector<Literal> assumed = assume_local_bounds(sum, target);
  return remembered(std::move(sum), target, std::move(assumed));
}

Nogood Explainer::reason_for(int at) {
  const Literal negation = literals_.of(f_.domain[at]) ^ 1;
  auto [sum, target] =
      against_reason(at, literals_.lemma(negation), weight_in_reason(f_.domain[at]));
  std::vector<Literal> assumed = assume_local_bounds(sum, target);
  assumed.push_back(negation);
  return remembered(std::move(sum), target, std::move(assumed));
}

Batch Explainer::batch_of(const std::vector<int>& places) {
  std::vector<Entry> distance;
  Rational at_bounds;
  for (const int at : places) {
    const Change& change = f_.domain[at];
    distance.push_back({change.column, -change.side});
    if (!change.value.is_zero()) at_bounds -= change.value * change.side;
  }
  const Change& first = f_.domain[places[0]];
  Rational least = weight_in_reason(first);
  if (!first.cause) {
    const int before = places[0] - first.rank;
    for (const auto& [j, value] : terms_of(first.constraint)) {
      const int at = f_.domain.find(j, (first.constraint % 2 == 0 ? 1 : -1) * value.sign());
      if (at >= before && value.abs() < least && std::ranges::binary_search(places, at))
        least = value.abs();
    }
  }
  std::array<Lemma, 2> cases = prover_.split(std::move(distance), at_bounds);
  auto [sum, target] = against_reason(places[0], cases[1], least);
  return {std::move(cases[0]), cases[1].fact, nogood_of(std::move(sum), target)};
}

void Explainer::for_each_fixing(const Lemma& at_bounds,
                                const std::function<void(int, Combination)>& visit) {
  constexpr std::size_t kParts = 4;
  const std::span<const Entry> terms = at_bounds.claim.terms;
  const std::size_t size = terms.size() <= 2 * kParts ? 1 : (terms.size() + kParts - 1) / kParts;
  for (std::size_t first = 0; first < terms.size(); first += size) {
    const std::span<const Entry> part = terms.subspan(first, std::min(size, terms.size() - first));
    Combination sum = prover_.combine(part, {}, &at_bounds, 1, Prover::kGlobal).value();
    if (part.size() == 1) {
      visit(part[0].index, std::move(sum));
      continue;
    }
    Lemma lemma{{{part.begin(), part.end()}, sum.value}};
    lemma.fact = prover_.conclude(std::move(sum), lemma.claim);
    for_each_fixing(lemma, visit);
  }
}

Bound Explainer::crossing(Literal literal, Fact bound) {
  Combination sum;
  sum.use(bound, -Literals::side(literal));
  return crossing(literal, std::move(sum));
}

Bound Explainer::crossing(Literal literal, Combination sum) {
  sum.use(literals_.fact(literal), Literals::side(literal));
  sum.value = 1;
  return {prover_.conclude_absurd(std::move(sum))};
}

}  // namespace certlp::detail::integer
