#include "integer/cuts/separation.h"

#include "integer/cuts/aggregation.h"
#include "integer/cuts/block_cuts.h"
#include "integer/cuts/conflict_cuts.h"
#include "integer/cuts/covers.h"
#include "integer/cuts/dual_parts.h"
#include "integer/cuts/products.h"
#include "integer/cuts/whole_costs.h"
#include "integer/cuts/zero_half.h"

namespace certlp::detail::integer {
namespace {

constexpr std::size_t kStride = 7919;  // Rounds that run out of work start at different rows.

double merit_of(const Candidate& cut) {
  return cut.efficacy / std::sqrt(std::sqrt(cut.terms.size() + 10));
}

}  // namespace

// From the rows of the tableau whose columns are most fractional.
void Separator::separate_gomory(Round& round, std::size_t most) {
  Relaxation& relaxation = *bounder_.relaxation();
  std::vector<std::pair<double, int>> fractional;
  for (int j = 0; j < f_.columns(); ++j) {
    const double off = std::abs(round.x[j] - std::round(round.x[j]));
    if (f_.is_integer[j] != 0 && off > 5e-4 && relaxation.is_basic(j))
      fractional.emplace_back(-off, j);
  }
  std::ranges::sort(fractional);
  fractional.resize(std::min(fractional.size(), most));
  int failures = 0;
  for (const auto& [off, j] : fractional) {
    reasoner_.control.poll();
    round.mir.clear();
    for (const auto [i, multiplier] : relaxation.tableau_row(j)) round.mir.add_row(i, multiplier);
    failures = round.try_rounding(MirBuilder::Method::kAsItIs) ? 0 : failures + 1;
    if (failures == 15) return;
  }
}

int Separator::add_to_pool(Row row) {
  row.is_cut = true;
  f_.prepare(row);
  pool_entries_ += std::ssize(row.terms);
  f_.rows.push_back(std::move(row));
  return static_cast<int>(f_.rows.size()) - 1;
}

// The most effective for their length, unless nearly parallel to a better one.
std::vector<int> Separator::prove_best(Round& round, std::size_t most) {
  constexpr double kMostParallel = 0.9;
  constexpr std::size_t kShortCut = 20;
  constexpr double kLeastMerit = 0.02;  // For a longer one, as a share of the best.
  std::ranges::stable_sort(round.found, std::greater<>(), [](const Candidate& cut) {
    return std::pair(cut.lifts_bound, merit_of(cut));
  });
  double best_merit = 0;
  for (const Candidate& cut : round.found) best_merit = std::max(best_merit, merit_of(cut));
  std::vector<std::vector<RoundedTerm>> chosen_at(f_.columns());  // Of unit length, by column.
  std::vector<double> products;
  std::vector<int> rows;
  std::int64_t entries_left = 2000 + 2 * f_.columns() + f_.entries / 2;
  const std::int64_t end = reasoner_.work() + 2'000'000 + 100 * f_.entries;
  for (const Candidate& cut : round.found) {
    if (rows.size() == most || entries_left < 0 || reasoner_.work() > end) break;
    if (!cut.lifts_bound && cut.terms.size() > kShortCut &&
        merit_of(cut) < kLeastMerit * best_merit)
      continue;
    const double length = length_of(cut.terms);
    products.assign(rows.size(), 0);
    for (const auto [j, value] : cut.terms) {
      for (const auto [k, other] : chosen_at[j]) products[k] += value * other;
      round.other_work += 5 + 2 * std::ssize(chosen_at[j]);
    }
    if (std::ranges::any_of(products,
                            [&](double product) { return product > kMostParallel * length; }))
      continue;
    reasoner_.control.poll();
    std::optional<Row> row = cut.prove();
    if (!row) continue;
    for (const auto [j, value] : cut.terms)
      chosen_at[j].push_back({static_cast<int>(rows.size()), value / length});
    entries_left -= std::ssize(row->terms);
    rows.push_back(add_to_pool(std::move(*row)));
  }
  work_ += round.work() + 3 * f_.entries + 20 * f_.columns();
  return rows;
}

int Separator::cut_at_root(bool is_thorough) {
  constexpr std::size_t kMostCuts = 400;
  Relaxation& relaxation = *bounder_.relaxation();
  std::vector<int> rows = relaxation.violated_cuts(kMostCuts / 2);
  Round round(reasoner_, relaxation.point(), relaxation.rows());
  const std::int64_t allowance = 3'000'000 + 300 * f_.entries;
  round.longest = 200 + f_.columns() / 4;
  separate_covers(round, kStride * rounds_, allowance / 2);
  separate_aggregations(round, kStride * rounds_++, allowance);
  separate_products(round, allowance);
  reasoner_.control.poll();
  cliques_.separate(round, allowance);
  reasoner_.control.poll();
  separate_zero_half(round);
  separate_dual_parts(round, relaxation.multipliers(Outcome::kOptimal));
  round.longest = 100 + f_.columns() / 10;
  separate_gomory(round, 100);
  if (is_thorough && rounds_ >= next_conflict_round_) {
    const std::size_t found = round.found.size();
    separate_conflicts(round, bounder_, 10 * allowance);
    conflict_pause_ = round.found.size() > found ? 0 : 2 * conflict_pause_ + 4;
    next_conflict_round_ = rounds_ + conflict_pause_;
  }
  std::ranges::copy(prove_best(round, kMostCuts), std::back_inserter(rows));
  if (!rows.empty()) relaxation.add_rows(rows);
  return static_cast<int>(rows.size());
}

bool Separator::cut_whole_costs() {
  std::optional<Row> row = bound_whole_costs(f_, reasoner_.prover, *bounder_.relaxation());
  if (row) bounder_.relaxation()->add_rows({add_to_pool(std::move(*row))});
  return row.has_value();
}

std::int64_t Separator::cut_by_blocks(double needed, std::int64_t most_work) {
  std::int64_t work_left = most_work;
  std::vector<int> rows;
  for (Row& cut : cut_blocks(reasoner_, needed, work_left))
    rows.push_back(add_to_pool(std::move(cut)));
  work_ += most_work - work_left;
  if (!rows.empty()) bounder_.relaxation()->add_rows(rows);
  return most_work - work_left;
}

int Separator::cut_in_tree(int depth) {
  constexpr double kShareOfWork = 0.05;
  constexpr std::size_t kMostCuts = 20;
  constexpr std::int64_t kMostPoolEntries = 1'000'000;
  constexpr int kDepthsBetweenRounds = 4;
  const auto work = [this] { return work_ + bounder_.work(); };
  const std::int64_t before = work();
  if (depth == 0 || depth % kDepthsBetweenRounds != 0 ||
      static_cast<double>(work_in_tree_) > kShareOfWork * static_cast<double>(before))
    return 0;
  Relaxation& relaxation = *bounder_.relaxation();
  std::vector<int> rows = relaxation.violated_cuts(kMostCuts);
  if (++visits_ % 2 == 0 && pool_entries_ < kMostPoolEntries) {
    Round round(reasoner_, relaxation.point(), relaxation.rows());
    round.longest = 30 + f_.columns() / 10;
    separate_aggregations(round, kStride * rounds_++, 300'000 + 30 * f_.entries);
    std::ranges::copy(prove_best(round, kMostCuts), std::back_inserter(rows));
  }
  if (!rows.empty()) relaxation.add_rows(rows);
  work_in_tree_ += work() - before;
  return static_cast<int>(rows.size());
}

void Separator::forget_cuts(int idle_solves, int first) {
  const Relaxation& relaxation = *bounder_.relaxation();
  std::vector<char> is_present(f_.rows.size());
  for (const int i : relaxation.rows()) is_present[i] = 1;
  for (int i = std::max(first, f_.indexed_rows); i < std::ssize(f_.rows); ++i) {
    if (is_present[i] != 0 || f_.rows[i].terms.empty() || relaxation.idle_for(i) < idle_solves)
      continue;
    f_.rows[i] = {{}, {}, kNoFact, kNoFact, true};
    f_.prepare(f_.rows[i]);
  }
}

}  // namespace certlp::detail::integer
