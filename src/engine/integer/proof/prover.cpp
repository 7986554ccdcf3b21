#include "integer/proof/prover.h"

#include <algorithm>
#include <utility>

namespace certlp::detail::integer {
namespace {

bool is_word(const Rational& value) {
  return value.is_small() && value.small_denominator() == 1;
}

// False, and the sum as it was, unless both are integers and all fits.
bool add_product(Int128& sum, const Rational& a, const Rational& b) {
  Int128 result = 0;
  if (!is_word(a) || !is_word(b) ||
      __builtin_add_overflow(sum, Int128{a.small_numerator()} * b.small_numerator(), &result)) {
    return false;
  }
  sum = result;
  return true;
}

Rational from_whole(Int128 value) {
  const auto word = static_cast<std::int64_t>(value);
  return word == value ? Rational(word) : Rational::fraction(value, 1);
}

// Only an equation of the model has one fact for both its sides.
bool is_equation(const Program& f, const Combination& sum) {
  const auto is_equation_row = [&f](int i) { return f.rows[i].lower_fact == f.rows[i].upper_fact; };
  const auto is_fixing = [&f](const Entry& bound) {
    const Change& change = f.domain[bound.index];
    const int opposite = f.domain.find_global(change.column, -change.side);
    return opposite != Domain::kUnbounded && f.domain[opposite].fact == change.fact;
  };
  return sum.step.uses.size() == sum.rows.size() &&
         std::ranges::all_of(sum.rows, is_equation_row) &&
         std::ranges::all_of(sum.bounds, is_fixing);
}

}  // namespace

void Prover::subtract(std::span<const Entry> terms, const Rational& weight) {
  const Rational opposite = -weight;
  for (const Entry& term : terms) {
    Residual& residual = residual_[term.index];
    if (!std::exchange(residual.is_touched, true)) touched_.push_back(term.index);
    if (add_product(residual.whole, opposite, term.value)) continue;
    rest_.resize(residual_.size());
    rest_[term.index].add(opposite, term.value);
    residual.has_rest = true;
  }
}

Rational Prover::take_residual(int column) {
  const Residual residual = std::exchange(residual_[column], {});
  if (!residual.has_rest) return from_whole(residual.whole);
  rest_[column].add(from_whole(residual.whole), 1);
  Rational sum = rest_[column].value();
  rest_[column].clear();
  work_ += 60;
  return sum;
}

std::optional<Combination> Prover::combine(std::span<const Entry> target,
                                           const Multipliers& multipliers, const Lemma* lemma,
                                           const Rational& lemma_weight, int before) {
  constexpr int kCostOfLongProduct = 16;
  Combination result;
  result.step.divisor = multipliers.divisor;
  Int128 whole_side = 0;
  ExactSum side;
  const auto add_to_side = [&](const Rational& weight, const Rational& value) {
    if (!add_product(whole_side, weight, value)) side.add(weight, value);
  };
  const auto add = [&](std::span<const Entry> terms, const Rational& weight,
                       const Rational& value) {
    subtract(terms, weight);
    add_to_side(weight, value);
    result.terms_summed += std::ssize(terms) * (is_word(weight) ? 1 : kCostOfLongProduct);
  };
  result.rows.reserve(multipliers.rows.size());
  add(target, -multipliers.divisor, 0);
  for (const auto& [i, weight] : multipliers.rows) {
    const Row& row = f_.rows[i];
    if (weight.is_zero() || !row.sides.side_for(weight.sign())) continue;
    add(row.terms, weight, *row.sides.side_for(weight.sign()));
    result.use(row.fact(weight.sign()), weight);
    result.rows.push_back(i);
  }
  if (lemma != nullptr && !lemma_weight.is_zero()) {
    add(lemma->claim.terms, lemma_weight, lemma->claim.side);
    result.use(lemma->fact, lemma->claim.negated ? -lemma_weight : lemma_weight);
  }
  bool is_bounded = true;
  result.bounds.reserve(touched_.size());
  for (const int j : touched_) {
    Rational weight = take_residual(j);
    if (weight.is_zero()) continue;
    const int at = before == kGlobal ? f_.domain.find_global(j, weight.sign())
                                     : f_.find_bound(j, weight.sign(), before);
    is_bounded = is_bounded && at != Domain::kUnbounded;
    if (!is_bounded) continue;
    add_to_side(weight, f_.domain[at].value);
    result.bounds.push_back({at, std::move(weight)});
  }
  work_ += 200 + 3 * result.terms_summed + 15 * std::ssize(touched_);
  touched_.clear();
  if (!is_bounded) return std::nullopt;
  result.value = (side.value() + from_whole(whole_side)) / multipliers.divisor;
  return result;
}

Inequality Prover::as_stated(Inequality claim) const {
  for (Entry& term : claim.terms) term.index = f_.stated_column[term.index];
  return claim;
}

Fact Prover::conclude_as_stated(Combination combination, Inequality claim, bool rounds) {
  for (Entry& bound : combination.bounds)
    combination.use(f_.domain[bound.index].fact, std::move(bound.value));
  Step& step = combination.step;
  step.reason = rounds ? Reason::kRoundedSum : Reason::kSum;
  step.claim = std::move(claim);
  work_ += 100 + 20 * std::ssize(step.uses) + 20 * std::ssize(step.claim.terms);
  return f_.log.add(step, combination.terms_summed);
}

Fact Prover::conclude(Combination combination, Inequality claim, bool rounds) {
  if ((rounds ? combination.value.ceil() : combination.value) < claim.side) {
    throw std::logic_error("a step of the proof claims more than it derives");
  }
  // VIPR's own checker does not round an equation, so that is first weakened to an inequality.
  if (combination.value < claim.side && is_equation(f_, combination)) {
    Combination weakened;
    const Inequality unrounded{claim.terms, combination.value, claim.negated};
    weakened.use(conclude_as_stated(std::move(combination), as_stated(unrounded)),
                 claim.negated ? -1 : 1);
    return conclude_as_stated(std::move(weakened), as_stated(std::move(claim)), true);
  }
  return conclude_as_stated(std::move(combination), as_stated(std::move(claim)), rounds);
}

// Any positive multiple of a contradiction is one, so the weights can stay whole.
Fact Prover::conclude_absurd(Combination combination) {
  if (combination.value.sign() <= 0) throw std::logic_error("a contradiction does not hold");
  combination.step.divisor = 1;
  return conclude_as_stated(std::move(combination), {{}, 1});
}

Bound Prover::conclude_bound(Combination combination, const Rational& value) {
  if (combination.value < value) throw std::logic_error("a bound does not hold");
  combination.step.divisor *= f_.scale;
  if (f_.link.fact != kNoFact) combination.use(f_.link.fact, combination.step.divisor);
  combination.terms_summed +=
      3 * f_.stated_objective_length + 10 * std::ssize(combination.step.uses);
  const Rational stated = f_.stated_value(value);
  return {conclude_as_stated(std::move(combination), objective_at_least(stated)), stated};
}

std::array<Lemma, 2> Prover::split(std::vector<Entry> terms, const Rational& floor) {
  std::array<Lemma, 2> cases{Lemma{{times(terms, -1), -floor, true}},
                             Lemma{{std::move(terms), floor + 1}}};
  for (Lemma& lemma : cases)
    lemma.fact = f_.log.add({Reason::kAssumption, as_stated(lemma.claim), {}, {}});
  work_ += 200 + 60 * std::ssize(cases[0].claim.terms);
  return cases;
}

Fact Prover::unsplit(const std::array<Lemma, 2>& cases, Fact first, Fact second, Inequality claim) {
  unsplit_.reason = Reason::kUnsplit;
  unsplit_.claim = as_stated(std::move(claim));
  unsplit_.uses = {first, cases[0].fact, second, cases[1].fact};
  return f_.log.add(unsplit_);
}

Bound Prover::join(const Bound& first, Fact first_case, const Bound& second, Fact second_case) {
  const bool is_second_weaker = !first.value || (second.value && second.value < first.value);
  const std::optional<Rational>& value = is_second_weaker ? second.value : first.value;
  unsplit_.reason = Reason::kUnsplit;
  unsplit_.claim = value ? objective_at_least(*value) : Inequality{{}, 1};
  unsplit_.uses = {first.fact, first_case, second.fact, second_case};
  work_ += 80;
  return {f_.log.add(unsplit_, value ? f_.stated_objective_length : 0), value};
}

Fact Prover::establish(const Lemma& wanted, Fact other_case, Bound closing) {
  if (!closing.value)
    return unsplit({wanted, Lemma{{}, other_case}}, wanted.fact, closing.fact, wanted.claim);
  f_.log.grant({wanted.fact, other_case, std::move(closing)});
  return wanted.fact;
}

// The closing of a proviso may rest on earlier ones.
Bound Prover::discharge(Bound bound) {
  const std::vector<Proviso>& provisos = f_.log.provisos();
  for (auto proviso = provisos.rbegin(); proviso != provisos.rend(); ++proviso)
    bound = join(bound, proviso->granted, proviso->closing, proviso->other);
  return bound;
}

}  // namespace certlp::detail::integer
