#include "integer/cuts/blocks.h"

#include <numeric>

namespace certlp::detail::integer {
namespace {

// The row says that at least one of its columns is 1.
bool asks_for_one(const Row& row) {
  if (row.rounded.empty()) return false;
  const int sign = row.rounded[0].value > 0 ? 1 : -1;
  return row.side(sign) == sign &&
         std::ranges::all_of(row.rounded, [sign](RoundedTerm term) { return term.value == sign; });
}

Block block_around(int column, const Program& f, std::vector<char>& is_column_met,
                   std::vector<char>& is_row_met) {
  Block block{{column}, {}};
  is_column_met[column] = 1;
  for (std::size_t next = 0; next < block.columns.size(); ++next) {
    for (const RoundedTerm& entry : f.rows_of_column[block.columns[next]]) {
      if (std::exchange(is_row_met[entry.index], 1) != 0) continue;
      block.rows.push_back(entry.index);
      for (const RoundedTerm& term : f.rows[entry.index].rounded) {
        if (std::exchange(is_column_met[term.index], 1) == 0) block.columns.push_back(term.index);
      }
    }
  }
  std::ranges::sort(block.columns);
  return block;
}

Program part_of(const Program& f, const Block& block) {
  Program part;
  part.is_integer.assign(block.columns.size(), 1);
  part.domain = f.domain.global_part(block.columns);
  for (const int j : block.columns) part.stated_column.push_back(f.stated_column[j]);
  for (const int i : block.rows) {
    Row& row = part.rows.emplace_back(f.rows[i]);
    for (Entry& term : row.terms)
      term.index = static_cast<int>(std::ranges::lower_bound(block.columns, term.index) -
                                    block.columns.begin());
    part.prepare(row);
  }
  part.index_rows();
  return part;
}

struct OutOfWork : std::exception {};

// Takes the dearest columns first, each with its cheaper value first.
class Descent {
 public:
  Descent(Reasoner& reasoner, std::vector<double> costs, std::int64_t& work_left)
      : reasoner_(reasoner),
        domain_(reasoner.f.domain),
        costs_(std::move(costs)),
        order_(costs_.size()),
        work_left_(work_left),
        counted_(reasoner.work()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, std::greater<>(),
                             [this](int j) { return std::abs(costs_[j]); });
  }

  void improve(std::optional<BlockSearch::Point>& best) {
    double least = 0;
    for (const int j : order_)
      least += costs_[j] * (costs_[j] > 0 ? domain_.lower(j) : domain_.upper(j));
    if (best && least > best->cost - 1e-9) return;
    const std::optional<Literal> first = next_decision();
    if (!first) {
      best = {{}, least};
      std::ranges::copy_if(order_, std::back_inserter(best->ones),
                           [this](int j) { return domain_.lower(j) > 0; });
      return;
    }
    for (const Literal literal : {*first, *first ^ 1}) {
      Trial trial(reasoner_);
      if (!trial.decide(reasoner_.literals.change(literal))) improve(best);
    }
  }

  // Empty if it meets a point.
  std::optional<Nogood> refute() {
    const std::optional<Literal> first = next_decision();
    if (!first) return std::nullopt;
    std::optional<Nogood> one = refute_with(*first);
    if (!one || std::ranges::count(one->literals, *first) == 0) return one;
    std::optional<Nogood> other = refute_with(*first ^ 1);
    if (!other || std::ranges::count(other->literals, *first ^ 1) == 0) return other;
    return reasoner_.resolver.resolve(std::move(*one), *first, *other);
  }

 private:
  std::optional<Literal> next_decision() {
    reasoner_.control.poll();
    work_left_ -= 100 + 6 * std::ssize(order_) + reasoner_.work() - counted_;
    counted_ = reasoner_.work();
    if (work_left_ < 0) throw OutOfWork();
    const auto open = std::ranges::find_if(order_, [this](int j) { return !domain_.is_fixed(j); });
    if (open == order_.end()) return std::nullopt;
    return reasoner_.literals.of(*open, 1, 1) ^ (costs_[*open] < 0 ? 0 : 1);
  }

  std::optional<Nogood> refute_with(Literal decision) {
    Trial trial(reasoner_);
    const std::optional<Conflict> conflict = trial.decide(reasoner_.literals.change(decision));
    const std::optional<Nogood> nogood =
        conflict ? reasoner_.explainer.nogood_of(*conflict) : refute();
    if (!nogood) return std::nullopt;
    return reasoner_.resolver.reduce(*nogood, trial.start());
  }

  Reasoner& reasoner_;
  const Domain& domain_;
  std::vector<double> costs_;
  std::vector<int> order_;
  std::int64_t& work_left_;
  std::int64_t counted_;
};

}  // namespace

Decomposition decompose(const Program& f) {
  constexpr std::size_t kLargestBlock = 500;
  for (int j = 0; j < f.columns(); ++j) {
    if (f.is_integer[j] == 0 || f.domain.global_lower(j) < 0 || f.domain.global_upper(j) > 1)
      return {};
  }
  std::vector<char> is_item(f.columns());
  for (int i = 0; i < f.indexed_rows; ++i) {
    if (!asks_for_one(f.rows[i])) continue;
    for (const RoundedTerm& term : f.rows[i].rounded) is_item[term.index] = 1;
  }
  Decomposition parts;
  std::vector<char> is_row_met(f.indexed_rows);
  for (int i = 0; i < f.indexed_rows; ++i) {
    const auto has_item = [&](RoundedTerm term) { return is_item[term.index] != 0; };
    if (!asks_for_one(f.rows[i]) && std::ranges::any_of(f.rows[i].rounded, has_item)) continue;
    parts.linking_rows.push_back(i);
    is_row_met[i] = 1;
  }
  std::vector<char> is_column_met(f.columns());
  for (int j = 0; j < f.columns(); ++j) {
    if (is_column_met[j] != 0) continue;
    parts.blocks.push_back(block_around(j, f, is_column_met, is_row_met));
    if (parts.blocks.back().columns.size() > kLargestBlock) return {};
  }
  const auto has_rows = [](const Block& block) { return !block.rows.empty(); };
  return std::ranges::count_if(parts.blocks, has_rows) > 1 ? parts : Decomposition();
}

BlockSearch::BlockSearch(const Program& program, const Block& block, const Control& control,
                         std::int64_t& work_left)
    : part_(part_of(program, block)),
      work_left_(work_left),
      unlogged_(part_, nullptr),
      reasoner_(unlogged_, control) {
  work_left_ -= 5000 + 200 * part_.entries;
}

std::optional<BlockSearch::Point> BlockSearch::cheapest(const std::vector<double>& costs) try {
  const Trial trial(reasoner_);
  reasoner_.propagator.wake_all();
  std::optional<Point> best;
  if (!reasoner_.propagator.run()) Descent(reasoner_, costs, work_left_).improve(best);
  return best;
} catch (const OutOfWork&) {
  return std::nullopt;
}

std::optional<Fact> BlockSearch::refute(Row row, ProofLog& trunk) try {
  Formulation f(part_, &trunk);
  f.prepare(f.rows.emplace_back(std::move(row)));
  f.index_rows();
  std::vector<double> costs(f.columns());
  for (const auto [j, value] : f.rows.back().rounded) costs[j] = value;
  Reasoner reasoner(f, reasoner_.control);
  reasoner.propagator.wake_all();
  std::optional<Bound> bound = reasoner.propagate_globally();
  if (!bound) {
    const std::optional<Nogood> nogood = Descent(reasoner, std::move(costs), work_left_).refute();
    if (!nogood) return std::nullopt;
    bound = reasoner.close_globally(*nogood);
  }
  trunk.absorb(f.log);
  return bound->fact;
} catch (const OutOfWork&) {
  return std::nullopt;
}

}  // namespace certlp::detail::integer
