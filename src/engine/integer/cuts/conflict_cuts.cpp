#include "integer/cuts/conflict_cuts.h"

namespace certlp::detail::integer {
namespace {

// Assumes that all the literals are taken, which gives each of them, and so the contradiction.
Row row_of(const Nogood& nogood, Reasoner& reasoner) {
  const Literals& literals = reasoner.literals;
  std::vector<Entry> taken;  // Their number, but for a constant.
  int most = -1;
  for (const Literal literal : nogood.literals) {
    taken.push_back({literals.column(literal), Literals::side(literal)});
    most += Literals::side(literal) > 0 ? 1 : 0;
  }
  const std::array<Lemma, 2> cases = reasoner.prover.split(taken, most);
  Bound bound = nogood.bound;
  auto next = nogood.literals.begin();
  reasoner.explainer.for_each_fixing(cases[1], [&](int /*column*/, Combination sum) {
    const Literal literal = *next++;
    bound = reasoner.prover.join(bound, literals.fact(literal),
                                 reasoner.explainer.crossing(literal ^ 1, std::move(sum)),
                                 literals.fact(literal ^ 1));
  });
  Row row{std::move(taken), {}};
  row.set_side(-1, most, reasoner.prover.establish(cases[0], cases[1].fact, bound));
  return row;
}

class ConflictFinder {
 public:
  ConflictFinder(Round& round, Bounder& bounder)
      : round_(round), reasoner_(round.reasoner), bounder_(bounder) {
    for (int j = 0; j < round.f.columns(); ++j) {
      if (!round.f.is_binary(j)) continue;
      const Change nearest = branch_change(j, round.x[j] < 0.5 ? 0 : 1, 0);
      if (distance(nearest) < 0.02) {
        settled_.push_back(nearest);
      } else {
        seeds.push_back(nearest);
        seeds.push_back(branch_change(j, round.x[j] < 0.5 ? 1 : 0, 0));
      }
    }
    std::ranges::stable_sort(seeds, {}, [this](const Change& seed) { return distance(seed); });
  }

  // After each conflict, one of its other values is set free, so that the next is a new one.
  int cuts_with(const Change& seed) {
    constexpr std::size_t kMostCuts = 20;
    std::vector<int> freed;
    while (freed.size() < kMostCuts) {
      std::optional<Nogood> nogood = conflict_of(seed, freed);
      if (!nogood || !offer(*nogood)) break;
      const auto other = std::ranges::find_if(nogood->literals, [&](Literal literal) {
        return reasoner_.literals.column(literal) != seed.column;
      });
      if (other == nogood->literals.end()) return 1;
      freed.push_back(reasoner_.literals.column(*other));
    }
    return static_cast<int>(freed.size());
  }

  std::vector<Change> seeds;  // Nearest first.

 private:
  double distance(const Change& value) const {
    return value.side > 0 ? 1 - round_.x[value.column] : round_.x[value.column];
  }

  std::optional<Nogood> conflict_of(const Change& seed, const std::vector<int>& freed) {
    const Trial trial(reasoner_);
    for (const Change& value : settled_) {
      if (std::ranges::count(freed, value.column) == 0) reasoner_.f.domain.push(value);
    }
    reasoner_.f.domain.push(seed);
    round_.other_work += 50 * std::ssize(settled_);
    const Outcome outcome = bounder_.relaxation()->solve(simplex::kInfinity);
    return outcome == Outcome::kInfeasible ? bounder_.refute(outcome) : std::nullopt;
  }

  bool offer(const Nogood& nogood) {
    constexpr std::size_t kLongest = 30;
    Candidate cut{{}, 1, {}};
    for (const Literal literal : nogood.literals) {
      const Change value = reasoner_.literals.change(literal);
      if (!round_.f.is_binary(value.column)) return false;
      cut.terms.push_back({value.column, -1.0 * value.side});
      cut.efficacy -= distance(value);
    }
    if (cut.terms.empty() || cut.terms.size() > kLongest || cut.efficacy < 1e-3) return false;
    cut.efficacy /= std::sqrt(cut.terms.size());
    cut.prove = [&reasoner = reasoner_, nogood] { return row_of(nogood, reasoner); };
    round_.found.push_back(std::move(cut));
    return true;
  }

  Round& round_;
  Reasoner& reasoner_;
  Bounder& bounder_;
  std::vector<Change> settled_;
};

}  // namespace

void separate_conflicts(Round& round, Bounder& bounder, std::int64_t most_work) {
  constexpr int kPatience = 30;
  if (std::ranges::count(round.f.is_integer, 0) == 0) return;
  Relaxation& relaxation = *bounder.relaxation();
  const std::shared_ptr<const WarmStart> optimum = relaxation.save();
  const std::int64_t end = bounder.work() + most_work;
  ConflictFinder finder(round, bounder);
  int failures = 0;
  for (const Change& seed : finder.seeds) {
    if (failures == kPatience || bounder.work() > end) break;
    failures = finder.cuts_with(seed) > 0 ? 0 : failures + 1;
  }
  relaxation.reload(*optimum);
  relaxation.solve(simplex::kInfinity);
}

}  // namespace certlp::detail::integer
