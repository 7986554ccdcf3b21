#include "integer/cuts/block_cuts.h"

#include <deque>

#include "integer/cuts/blocks.h"
#include "simplex/simplex.h"

namespace certlp::detail::integer {
namespace {

// The linear program that mixes each block's known points. Its rows are the linking rows, then one
// for each block. A linking row may be missed at a penalty, which also bounds its price.
class Master {
 public:
  Master(const Program& f, const Decomposition& parts, double penalty)
      : f_(f), parts_(parts), place_of_row_(f.indexed_rows, -1) {
    lp_.rows = links() + static_cast<int>(parts.blocks.size());
    basis_ = logical_basis(0, lp_.rows);
    for (int k = 0; k < links(); ++k) {
      place_of_row_[parts.linking_rows[k]] = k;
      for (const double sign : {1, -1}) {
        lp_.matrix.add(k, sign);
        close_column(penalty);
      }
    }
  }

  void add(int block, const BlockSearch::Point& point) {
    std::map<int, double> entries{{links() + block, 1}};
    double cost = 0;
    for (const int one : point.ones) {
      const int j = parts_.blocks[block].columns[one];
      cost += f_.cost[j];
      for (const auto [i, value] : f_.rows_of_column[j]) {
        if (place_of_row_[i] >= 0) entries[place_of_row_[i]] += value;
      }
    }
    for (const auto& [k, value] : entries) {
      if (value != 0) lp_.matrix.add(k, value);
    }
    close_column(cost);
  }

  // The optimum, and with it the duals; empty if doubles fail.
  std::optional<double> solve(const Control& control, std::int64_t& work_left) {
    simplex::Lp<double> lp = lp_;
    lp.cost.resize(lp.variables());
    lp.lower.assign(lp.columns(), 0);
    lp.upper.assign(lp.columns(), simplex::kInfinity);
    for (int k = 0; k < lp.rows; ++k) {
      lp.lower.push_back(k < links() ? f_.rows[parts_.linking_rows[k]].lower : 1);
      lp.upper.push_back(k < links() ? f_.rows[parts_.linking_rows[k]].upper : 1);
    }
    simplex::Simplex<double> solver(std::move(lp), basis_, control);
    simplex::State<double>& state = solver.state();
    state.limits.iterations = 50 * std::int64_t{lp_.rows};
    const simplex::Outcome outcome = solver.solve();
    work_left -= 5000 + 15 * lp_.matrix.entries() + state.work();
    if (outcome != simplex::Outcome::kOptimal) return std::nullopt;
    basis_ = state.place;
    duals.clear();
    for (int v = lp_.columns(); v < lp_.variables(); ++v)
      duals.push_back(basis_[v] == Place::kBasic ? 0 : state.reduced_cost[v]);
    return state.objective(state.lp.cost);
  }

  int links() const { return static_cast<int>(parts_.linking_rows.size()); }

  std::vector<double> duals;

 private:
  void close_column(double cost) {
    basis_.insert(basis_.begin() + lp_.columns(), Place::kLower);
    lp_.matrix.close_line();
    lp_.cost.push_back(cost);
  }

  const Program& f_;
  const Decomposition& parts_;
  std::vector<int> place_of_row_;
  simplex::Lp<double> lp_;  // Only its columns.
  Basis basis_;
};

class BlockCutter {
 public:
  BlockCutter(Reasoner& reasoner, Decomposition parts, std::int64_t& work_left)
      : reasoner_(reasoner), f_(reasoner.f), parts_(std::move(parts)), work_left_(work_left) {
    for (const Block& block : parts_.blocks)
      searches_.emplace_back(f_, block, reasoner.control, work_left);
    for (const double cost : f_.cost) largest_cost_ = std::max(largest_cost_, std::abs(cost));
  }

  std::vector<Row> run(double needed) {
    constexpr double kManyDivisors = 55440;  // Prices are often fractions with small denominators.
    const std::optional<std::vector<double>> prices = find_prices(needed);
    if (!prices) return {};
    const double scale = std::ceil(kManyDivisors / largest_cost_);
    std::vector<double> whole;
    for (const double price : *prices) whole.push_back(std::round(scale * price));
    const std::optional<Pricing> pricing = price(whole, scale);
    if (!pricing || pricing->bound <= scale * needed) return {};
    std::vector<Row> cuts;
    for (std::size_t k = 0; k < searches_.size(); ++k) {
      if (parts_.blocks[k].rows.empty()) continue;
      std::optional<Row> cut = prove(k, pricing->costs[k], pricing->points[k].cost);
      if (!cut) return {};
      if (!cut->terms.empty()) cuts.push_back(std::move(*cut));
    }
    return cuts;
  }

 private:
  struct Pricing {
    std::vector<std::vector<double>> costs;  // By block, as is the next.
    std::vector<BlockSearch::Point> points;
    double bound = 0;  // Lagrange's.
  };

  // For the objective times `scale`. Only the first prices, those of the linking rows, are used.
  std::optional<Pricing> price(const std::vector<double>& prices, double scale) {
    Pricing pricing;
    std::vector<double> costs = f_.cost;
    for (double& cost : costs) cost *= scale;
    for (std::size_t k = 0; k < parts_.linking_rows.size(); ++k) {
      const Row& row = f_.rows[parts_.linking_rows[k]];
      const double side = row.side(prices[k] > 0 ? 1 : -1);
      if (std::isinf(side)) continue;
      pricing.bound += prices[k] * side;
      for (const auto [j, value] : row.rounded) costs[j] -= prices[k] * value;
    }
    for (std::size_t k = 0; k < searches_.size(); ++k) {
      std::vector<double>& own = pricing.costs.emplace_back();
      for (const int j : parts_.blocks[k].columns) own.push_back(costs[j]);
      std::optional<BlockSearch::Point> point = searches_[k].cheapest(own);
      if (!point) return std::nullopt;
      pricing.bound += point->cost;
      pricing.points.push_back(std::move(*point));
    }
    return pricing;
  }

  // The master's optimum falls towards the bound, so it soon shows if that will not do.
  std::optional<std::vector<double>> find_prices(double needed) {
    const double plenty = reasoner_.goal.cutoff() + 0.01 * largest_cost_;
    Master master(f_, parts_, 2 * largest_cost_);
    master.duals.assign(master.links(), 0);
    master.duals.resize(master.links() + searches_.size(), simplex::kInfinity);
    for (;;) {
      // It takes dozens of rounds, so one that is dear shows that the work will not last.
      const std::int64_t for_later_rounds = work_left_ - work_left_ / 16;
      work_left_ -= for_later_rounds;
      const std::optional<Pricing> pricing = price(master.duals, 1);
      work_left_ += for_later_rounds;
      if (!pricing) return std::nullopt;
      bool has_added = false;
      for (int k = 0; k < std::ssize(searches_); ++k) {
        if (pricing->points[k].cost > master.duals[master.links() + k] - 1e-6 * largest_cost_)
          continue;
        master.add(k, pricing->points[k]);
        has_added = true;
      }
      if (!has_added || pricing->bound > plenty) return master.duals;
      if (master.solve(reasoner_.control, work_left_).value_or(needed) <= needed)
        return std::nullopt;
    }
  }

  // That the block costs at least so much. All the numbers should be whole.
  std::optional<Row> prove(std::size_t block, const std::vector<double>& costs, double least) {
    Row cheaper;
    Row cut;
    for (int k = 0; k < std::ssize(costs); ++k) {
      if (!(std::abs(costs[k]) < 1e12)) return std::nullopt;
      const std::int64_t weight = std::llround(costs[k]);
      if (weight == 0) continue;
      cheaper.terms.push_back({k, weight});
      cut.terms.push_back({parts_.blocks[block].columns[k], weight});
    }
    if (cut.terms.empty()) return cut;
    const std::int64_t side = std::llround(least);
    const std::array<Lemma, 2> cases = reasoner_.prover.split(cut.terms, side - 1);
    cheaper.set_side(-1, side - 1, cases[0].fact);
    const std::optional<Fact> absurd = searches_[block].refute(std::move(cheaper), reasoner_.f.log);
    if (!absurd) return std::nullopt;
    cut.set_side(1, side, reasoner_.prover.establish(cases[1], cases[0].fact, {*absurd}));
    return cut;
  }

  Reasoner& reasoner_;
  const Program& f_;
  const Decomposition parts_;
  std::int64_t& work_left_;
  std::deque<BlockSearch> searches_;
  double largest_cost_ = 1;
};

}  // namespace

std::vector<Row> cut_blocks(Reasoner& reasoner, double needed, std::int64_t& work_left) {
  const Program& f = reasoner.f;
  if (!f.fits_doubles || !f.has_whole_objective) return {};
  Decomposition parts = decompose(f);
  if (parts.blocks.empty()) return {};
  return BlockCutter(reasoner, std::move(parts), work_left).run(needed);
}

}  // namespace certlp::detail::integer
