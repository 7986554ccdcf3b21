#include "integer/cuts/cliques.h"

#include <set>

#include "integer/cuts/bits.h"

namespace certlp::detail::integer {
namespace {

// The proof grows with the square of the size.
constexpr std::size_t kLargestClique = 40;
constexpr std::size_t kLargestExtended = 20;

Change taking(int vertex) {
  return vertex % 2 == 0 ? Change{vertex / 2, 1, 1} : Change{vertex / 2, -1, 0};
}

double share_of(int vertex, const std::vector<double>& x) {
  return vertex % 2 == 0 ? x[vertex / 2] : 1 - x[vertex / 2];
}

// From a start, adds the candidate with the greatest rating while there is one.
std::vector<int> greedy_clique(int start, const std::vector<Bits>& adjacent,
                               const std::vector<double>& rating) {
  std::vector<int> clique;
  Bits candidates = adjacent[start];
  for (int best = start; best >= 0 && clique.size() < kLargestClique;) {
    clique.push_back(best);
    candidates &= adjacent[best];
    best = -1;
    candidates.for_each([&](int k) { best = best < 0 || rating[k] > rating[best] ? k : best; });
  }
  return clique;
}

}  // namespace

const std::vector<int>& CliqueSeparator::conflicts_of(int vertex) {
  if (const auto known = conflicts_.find(vertex); known != conflicts_.end()) return known->second;
  reasoner_.control.poll();
  std::vector<int>& conflicts = conflicts_[vertex];
  Trial trial(reasoner_);
  trial.decide(taking(vertex));
  for (int at = trial.start() + 1; at < f_.domain.size(); ++at) {
    const Change& change = f_.domain[at];
    if (f_.is_binary(change.column)) conflicts.push_back(side_index(change.column, -change.side));
  }
  std::ranges::sort(conflicts);
  stored_ += conflicts.size();
  return conflicts;
}

// Members that the point does not take cost nothing now, and keep it from moving there next.
void CliqueSeparator::extend(std::vector<int>& clique, Round& round) {
  std::vector<int> candidates = conflicts_of(clique[0]);
  for (std::size_t next = 1; !candidates.empty(); ++next) {
    if (next == clique.size()) {
      std::erase_if(candidates, [this](int vertex) { return !f_.is_binary(vertex / 2); });
      if (candidates.empty() || clique.size() >= kLargestExtended) return;
      clique.push_back(candidates[random_() % candidates.size()]);
    }
    std::vector<int> common;
    std::ranges::set_intersection(candidates, conflicts_of(clique[next]),
                                  std::back_inserter(common));
    round.other_work += 100 + 2 * std::ssize(conflicts_of(clique[next]));
    candidates = std::move(common);
  }
}

void CliqueSeparator::separate(Round& round, std::int64_t most_work) {
  constexpr std::size_t kMostVertices = 2000;
  constexpr std::size_t kMostStored = 20'000'000;
  constexpr int kPasses = 3;
  if (stored_ > kMostStored) {
    conflicts_.clear();
    stored_ = 0;
  }
  const auto work = [&] { return round.work() + reasoner_.work(); };
  std::int64_t end = work() + most_work;
  std::vector<int> vertices;
  std::vector<int> place(2 * f_.columns(), -1);
  for (int vertex = 0; vertex < 2 * f_.columns() && vertices.size() < kMostVertices; ++vertex) {
    if (!f_.is_binary(vertex / 2) || std::abs(round.x[vertex / 2] - 0.5) > 0.5 - 1e-6) continue;
    if ((work() > end && !conflicts_.contains(vertex)) || conflicts_of(vertex).empty()) continue;
    place[vertex] = static_cast<int>(vertices.size());
    vertices.push_back(vertex);
  }
  std::vector<Bits> adjacent(vertices.size(), Bits(vertices.size()));
  for (std::size_t k = 0; k < vertices.size(); ++k) {
    for (const int other : conflicts_of(vertices[k])) {
      if (place[other] >= 0) adjacent[k].flip(place[other]);
    }
    round.other_work += 2 * std::ssize(conflicts_of(vertices[k]));
  }
  end = work() + most_work;
  greatest_violation_ = 0;
  std::set<std::vector<int>> seen;
  std::vector<double> rating(vertices.size());
  for (std::size_t tried = 0; tried < kPasses * vertices.size() && work() < end; ++tried) {
    const int start = static_cast<int>(tried % vertices.size());
    const double noise = tried < vertices.size() ? 1e-6 : 1e-3;
    for (std::size_t k = 0; start % 16 == 0 && k < vertices.size(); ++k)
      rating[k] =
          share_of(vertices[k], round.x) * (1 + noise * static_cast<double>(random_() % 1000));
    std::vector<int> clique = greedy_clique(start, adjacent, rating);
    round.other_work += 300 + std::ssize(vertices) / 2 + 200 * std::ssize(clique);
    double violation = -1;
    for (int& member : clique) violation += share_of(member = vertices[member], round.x);
    std::vector<int> sorted = clique;
    std::ranges::sort(sorted);
    if (violation < 0.01 || !seen.insert(std::move(sorted)).second) continue;
    greatest_violation_ = std::max(greatest_violation_, violation);
    Candidate cut{{}, violation / std::sqrt(clique.size()), {}};
    for (const int vertex : clique) cut.terms.push_back({vertex / 2, vertex % 2 == 0 ? -1.0 : 1.0});
    cut.prove = [this, &round, clique]() mutable {
      extend(clique, round);
      return prove(clique);
    };
    round.found.push_back(std::move(cut));
  }
}

// A contradiction that rests on that member, on the negations of those before it, and on the lemma.
std::optional<Bound> CliqueSeparator::refute_first(std::span<const Literal> members,
                                                   std::size_t first, const Lemma& two_taken) {
  const Literals& literals = reasoner_.literals;
  Trial trial(reasoner_);
  Nogood nogood;
  const bool is_last = first + 1 == members.size();
  if (const auto conflict =
          is_last ? std::nullopt : trial.decide(literals.change(members[first]))) {
    nogood = reasoner_.explainer.nogood_of(*conflict);
  } else {
    Combination sum;
    sum.use(two_taken.fact, 1);
    for (std::size_t k = 0; k < members.size(); ++k) {
      const Literal unset = members[k] ^ 1;
      const int side = Literals::side(unset);
      if (k > first && !literals.holds(unset)) return std::nullopt;
      if (k > first) nogood.literals.push_back(unset);
      sum.use(k == first ? f_.domain[f_.domain.find_global(literals.column(unset), side)].fact
                         : literals.fact(unset),
              side);
    }
    sum.value = 1;
    nogood.bound.fact = reasoner_.prover.conclude_absurd(std::move(sum));
  }
  Bound bound = reasoner_.resolver.reduce(nogood, trial.start()).bound;
  if (bound.value) return std::nullopt;
  return bound;
}

std::optional<Row> CliqueSeparator::prove(const std::vector<int>& clique) {
  Prover& prover = reasoner_.prover;
  std::vector<Literal> members;
  std::vector<Entry> taken;  // Their sum, but for a constant.
  int most = 1;
  for (const int vertex : clique) {
    members.push_back(reasoner_.literals.of(taking(vertex)));
    taken.push_back({vertex / 2, vertex % 2 == 0 ? 1 : -1});
    most -= vertex % 2;
  }
  const std::array<Lemma, 2> cases = prover.split(std::move(taken), most);
  std::optional<Bound> refuted;
  for (std::size_t first = members.size(); first-- > 0;) {
    reasoner_.control.poll();
    const std::optional<Bound> as_first = refute_first(members, first, cases[1]);
    if (!as_first) return std::nullopt;
    refuted = !refuted ? *as_first
                       : prover.join(*as_first, reasoner_.literals.fact(members[first]), *refuted,
                                     reasoner_.literals.fact(members[first] ^ 1));
  }
  Row row{times(cases[0].claim.terms, -1), {}};
  row.set_side(-1, most, prover.establish(cases[0], cases[1].fact, *refuted));
  return row;
}

}  // namespace certlp::detail::integer
