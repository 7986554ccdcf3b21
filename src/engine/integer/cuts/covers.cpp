#include "integer/cuts/covers.h"

#include <numeric>

namespace certlp::detail::integer {
namespace {

// It is taken if its column is 1, or with sign -1 if that is 0.
struct Item {
  int column;
  int sign;
  std::int64_t weight;
  double share;  // That the point takes.
  int profit = 0;
};

// One side of a row, and the cut "the profit of the items taken is at most `most`".
struct Knapsack {
  int row;
  int side;
  std::int64_t capacity;
  std::vector<Item> items{};
  int most = 0;
};

// The least weight for each profit or more, among the items so far.
class LeastWeights {
 public:
  void add(const Item& item) {
    const int before = static_cast<int>(weights_.size());
    weights_.resize(before + item.profit, INT64_MAX);
    for (int p = before + item.profit - 1; p > 0 && item.profit > 0; --p)
      weights_[p] = std::min(weights_[p], weights_[std::max(p - item.profit, 0)] + item.weight);
  }
  // -1 if the room is negative.
  int best_profit(std::int64_t room) const {
    return static_cast<int>(std::ranges::upper_bound(weights_, room) - weights_.begin()) - 1;
  }
  std::int64_t size() const { return std::ssize(weights_); }

 private:
  std::vector<std::int64_t> weights_{0};
};

std::optional<Knapsack> knapsack_of(const Round& round, int i) {
  const Row& row = round.f.rows[i];
  const int side = round.mir.nearer_side(i);
  if (!(row.norm < 1e12 && std::abs(row.side(side)) < 1e15)) return std::nullopt;
  Knapsack knapsack{i, side, std::llround(-side * row.side(side))};
  for (const auto [j, value] : row.rounded) {
    const std::int64_t weight = std::llround(-side * value);
    const double lower = round.f.domain.global_lower(j);
    if (round.f.is_binary(j)) {
      knapsack.capacity -= std::min<std::int64_t>(weight, 0);
      knapsack.items.push_back(
          {j, weight > 0 ? 1 : -1, std::abs(weight), weight > 0 ? round.x[j] : 1 - round.x[j]});
    } else if (lower == round.f.domain.global_upper(j) && std::abs(lower) <= 1) {
      knapsack.capacity -= weight * std::llround(lower);
    } else {
      return std::nullopt;
    }
  }
  return knapsack;
}

// Fractional items are lifted while the whole ones stay in, then those, and then the rest.
bool lift_cover(Knapsack& knapsack, Round& round) {
  constexpr int kMostProfit = 200;
  std::vector<Item>& items = knapsack.items;
  std::ranges::stable_sort(items, std::greater<>(),
                           [](const Item& item) { return std::pair(item.share, item.weight); });
  const auto fractional =
      std::ranges::find_if(items, [](const Item& item) { return item.share < 1 - 1e-6; });
  const auto unused =
      std::ranges::find_if(items, [](const Item& item) { return item.share < 1e-6; });
  std::int64_t room = knapsack.capacity;
  for (const Item& item : std::span(items.begin(), fractional)) room -= item.weight;
  auto cover_end = fractional;
  std::int64_t excess = -room;
  while (cover_end != unused && excess <= 0) excess += cover_end++->weight;
  if (excess <= 0 || room < 0) return false;

  LeastWeights least;
  knapsack.most = -1;
  std::vector<Item*> waiting;
  for (auto next = cover_end; next != fractional;) {
    Item& item = *--next;
    if (item.weight < excess) {
      excess -= item.weight;
      waiting.push_back(&item);
      continue;
    }
    knapsack.most += item.profit = 1;
    least.add(item);
  }
  const auto lift_up = [&](Item& item) {
    if (item.weight > room) return false;
    item.profit = knapsack.most - least.best_profit(room - item.weight);
    least.add(item);
    round.other_work += 20 + (item.profit > 0 ? 2 * least.size() : 0);
    return true;
  };
  for (Item& item : std::span(cover_end, unused)) waiting.push_back(&item);
  std::erase_if(waiting, [&](Item* item) { return lift_up(*item); });
  for (Item& item : std::span(items.begin(), fractional)) {
    item.profit = least.best_profit(room += item.weight) - knapsack.most;
    knapsack.most += item.profit;
    if (knapsack.most > kMostProfit) return false;
    least.add(item);
    round.other_work += 20 + 2 * least.size();
  }
  for (Item* item : waiting) lift_up(*item);
  std::for_each(unused, items.end(), lift_up);
  std::erase_if(items, [](const Item& item) { return item.profit == 0; });
  return true;
}

// While it lives, the assumptions are rows after the formulation's: one for the profit, and one for
// the count of each group.
class CoverProof {
 public:
  CoverProof(const Knapsack& knapsack, Reasoner& reasoner)
      : knapsack_(knapsack),
        f_(reasoner.f),
        prover_(reasoner.prover),
        first_row_(static_cast<int>(f_.rows.size())) {
    std::vector<Item> items = knapsack.items;
    std::ranges::stable_sort(items, {},
                             [](const Item& item) { return std::pair(-item.profit, item.weight); });
    f_.rows.emplace_back();
    for (const Item& item : items) {
      if (groups_.empty() || groups_.back().profit != item.profit) {
        groups_.push_back({item.profit});
        f_.rows.emplace_back();
      }
      groups_.back().weights.push_back(item.weight);
      groups_.back().negated += item.sign < 0 ? 1 : 0;
      f_.rows.back().terms.push_back({item.column, item.sign});
      f_.rows[first_row_].terms.push_back({item.column, item.sign * item.profit});
    }
  }
  CoverProof(const CoverProof&) = delete;
  CoverProof& operator=(const CoverProof&) = delete;
  ~CoverProof() { f_.rows.resize(first_row_); }

  std::optional<Row> prove() {
    int most = knapsack_.most;
    for (const Group& group : groups_) most -= group.profit * group.negated;
    Row cut{f_.rows[first_row_].terms, {}};
    const std::array<Lemma, 2> cases = prover_.split(cut.terms, most);
    f_.rows[first_row_].set_side(1, most + 1, cases[1].fact);
    const std::optional<Bound> refuted = refute(0, 0, knapsack_.most + 1, knapsack_.capacity);
    if (!refuted) return std::nullopt;
    cut.set_side(-1, most, prover_.establish(cases[0], cases[1].fact, *refuted));
    return cut;
  }

 private:
  struct Group {
    int profit;
    std::vector<std::int64_t> weights{};  // Ascending.
    int negated = 0;
    int least = 0;           // So many are assumed to be taken,
    bool is_capped = false;  // and there is an assumption of how many at most.
  };

  int row_of(std::size_t g) const { return first_row_ + 1 + static_cast<int>(g); }

  std::optional<Bound> contradiction(const Multipliers& multipliers) {
    std::optional<Combination> sum = prover_.combine({}, multipliers, nullptr, 0, Prover::kGlobal);
    if (!sum || sum->value.sign() <= 0) return std::nullopt;
    return Bound{prover_.conclude_absurd(std::move(*sum))};
  }

  std::optional<Bound> too_heavy(std::size_t last) {
    Multipliers sum{{{knapsack_.row, knapsack_.side}}};
    for (std::size_t g = 0; g <= last; ++g) {
      if (groups_[g].least > 0)
        sum.rows.push_back({row_of(g), groups_[g].weights[groups_[g].least - 1]});
    }
    return contradiction(sum);
  }

  std::optional<Bound> too_poor(std::size_t last) {
    Multipliers sum{{{first_row_, 1}}};
    for (std::size_t g = 0; g <= last; ++g) {
      if (groups_[g].is_capped) sum.rows.push_back({row_of(g), -groups_[g].profit});
    }
    return contradiction(sum);
  }

  // At least `count` of group g are taken. Those from g on must make up `needed`, and `room` is
  // what the earlier groups have left.
  std::optional<Bound> refute(std::size_t g, int count, int needed, std::int64_t room) {
    if (g == groups_.size() || --cases_left_ < 0) return std::nullopt;
    Group& group = groups_[g];
    group.least = count;
    group.is_capped = false;
    const std::int64_t left =
        room -
        std::accumulate(group.weights.begin(), group.weights.begin() + count, std::int64_t{0});
    if (left < 0) return too_heavy(g);
    int needed_here = needed;
    for (const Group& later : std::span(groups_).subspan(g + 1))
      needed_here -= later.profit * static_cast<int>(later.weights.size());
    const int too_few = needed_here > 0 ? (needed_here - 1) / group.profit : -1;
    const int cap = std::max(count, too_few);
    const auto up_to_cap = [&] {
      return cap == too_few ? too_poor(g) : refute(g + 1, 0, needed - cap * group.profit, left);
    };
    if (cap >= std::ssize(group.weights)) return up_to_cap();

    Row& row = f_.rows[row_of(g)];
    const std::array<Lemma, 2> cases = prover_.split(row.terms, cap - group.negated);
    row.set_side(-1, cap - group.negated, cases[0].fact);
    group.is_capped = true;
    const std::optional<Bound> few = up_to_cap();
    row.set_side(1, cap - group.negated + 1, cases[1].fact);
    const std::optional<Bound> more = few ? refute(g, cap + 1, needed, room) : std::nullopt;
    if (!more) return std::nullopt;
    return prover_.join(*few, cases[0].fact, *more, cases[1].fact);
  }

  const Knapsack& knapsack_;
  Formulation& f_;
  Prover& prover_;
  const int first_row_;
  std::vector<Group> groups_;  // By falling profit.
  int cases_left_ = 100;
};

}  // namespace

void separate_covers(Round& round, std::size_t first, std::int64_t most_work) {
  constexpr std::size_t kLongestRow = 500;
  const std::int64_t end = round.work() + most_work;
  for (std::size_t k = 0; k < round.rows.size() && round.work() < end; ++k) {
    const int i = round.rows[(first + k) % round.rows.size()];
    const Row& row = round.f.rows[i];
    if (row.is_cut || !row.is_integral || row.has_unit_terms() || row.terms.size() > kLongestRow ||
        round.mir.slack(i) > row.norm)
      continue;
    round.other_work += 60 * std::ssize(row.terms);
    std::optional<Knapsack> knapsack = knapsack_of(round, i);
    if (!knapsack || !lift_cover(*knapsack, round)) continue;
    Candidate cut{{}, -1.0 * knapsack->most, {}};
    for (const Item& item : knapsack->items) {
      cut.terms.push_back({item.column, -1.0 * item.sign * item.profit});
      cut.efficacy += item.profit * item.share;
    }
    if (cut.efficacy < 1e-3 || cut.terms.size() > round.longest) continue;
    cut.efficacy /= length_of(cut.terms);
    cut.prove = [&reasoner = round.reasoner, lifted = std::move(*knapsack)] {
      return CoverProof(lifted, reasoner).prove();
    };
    round.found.push_back(std::move(cut));
  }
}

}  // namespace certlp::detail::integer
