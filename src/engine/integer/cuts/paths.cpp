#include "integer/cuts/paths.h"

#include "integer/cuts/cut_proof.h"

namespace certlp::detail::integer {
namespace {

// Each link's first case also uses the link before it, which is a row only for that moment.
std::optional<Row> prove_chain(std::vector<SplitCut> links, Round& round) {
  Formulation& f = round.reasoner.f;
  std::optional<Row> row = prove_cut(links[0], round.x, f, round.reasoner.prover);
  for (std::size_t k = 1; row && k < links.size(); ++k) {
    const auto size = [](const RoundedTerm& term) { return std::abs(term.value); };
    if (row->rounded.empty()) return std::nullopt;
    const double weight = size(std::ranges::max(links[k - 1].terms, {}, size)) /
                          size(std::ranges::max(row->rounded, {}, size));
    links[k].cases[0].push_back({static_cast<int>(f.rows.size()), weight});
    f.rows.push_back(std::move(*row));
    row = prove_cut(links[k], round.x, f, round.reasoner.prover);
    f.rows.pop_back();
  }
  return row;
}

// Invariant: the sum of inflow_[j] * (x[j] - its lower bound) is at least demand_, and no weight is
// negative. That follows from the last link and the rows in `unused_`.
class PathFinder {
 public:
  PathFinder(Round& round, const VariableBounds& bounds)
      : round_(round), f_(round.f), bounds_(bounds), inflow_(f_.columns()) {}

  void start_from(int i, int sign) {
    constexpr std::size_t kLongestPath = 30;
    if (std::ranges::none_of(f_.rows[i].rounded,
                             [this](RoundedTerm term) { return is_stock(term.index); }))
      return;
    inflow_.clear();
    demand_ = 0;
    path_.clear();
    unused_.clear();
    std::vector<SplitCut> links;
    std::size_t best = 0;
    for (RoundedTerm next{i, static_cast<double>(sign)};
         next.index >= 0 && path_.size() < kLongestPath && add(next); next = upstream()) {
      std::optional<SplitCut> link = switch_arcs(f_.rows[next.index]);
      if (!link) continue;
      links.push_back(std::move(*link));
      if (links.back().efficacy > links[best].efficacy) best = links.size() - 1;
    }
    if (links.empty() || links[best].efficacy < kLeastEfficacy) return;
    links.resize(best + 1);
    Candidate cut{links.back().terms, links.back().efficacy, {}};
    std::erase_if(cut.terms, [](const RoundedTerm& term) { return term.value == 0; });
    if (cut.terms.size() > round_.longest) return;
    for (std::size_t k = 0; k < best; ++k) links[k].efficacy = -simplex::kInfinity;
    cut.prove = [&round = round_, links = std::move(links)] { return prove_chain(links, round); };
    round_.found.push_back(std::move(cut));
  }

 private:
  static constexpr double kLeastEfficacy = 1e-4;
  static constexpr double kNoFlow = 1e-6;
  static constexpr double kNoWeight = 1e-100;  // Keeps a column in the pattern.

  double lower(int j) const { return f_.domain.global_lower(j); }
  bool is_stock(int j) const { return f_.is_integer[j] == 0 && bounds_[side_index(j, -1)].row < 0; }
  double supply(int j) const { return inflow_.value[j] * (round_.x[j] - lower(j)); }

  // Outflows are dropped. False if no demand is left.
  bool add(const RoundedTerm& multiple) {
    const Row& row = f_.rows[multiple.index];
    path_.push_back(multiple.index);
    unused_.push_back(multiple);
    demand_ += multiple.value * row.side(multiple.value > 0 ? 1 : -1);
    for (const auto [j, value] : row.rounded) {
      if (std::isinf(lower(j))) return false;
      demand_ -= multiple.value * value * lower(j);
      inflow_.add(j, multiple.value * value, kNoWeight);
      if (inflow_.value[j] < 1e-9) inflow_.value[j] = kNoWeight;
    }
    round_.other_work += 50 + 20 * std::ssize(row.rounded) + 10 * inflow_.count;
    return demand_ > kNoFlow;
  }

  // The equation that cancels the greatest stock, with its multiplier.
  RoundedTerm upstream() {
    RoundedTerm best{-1, 0};
    double most = kNoFlow;
    for (const int j : inflow_.pattern()) {
      if (!is_stock(j) || supply(j) <= most) continue;
      round_.other_work += 5 * std::ssize(f_.rows_of_column[j]);
      for (const auto [i, value] : f_.rows_of_column[j]) {
        if (f_.rows[i].lower != f_.rows[i].upper || std::ranges::count(path_, i) > 0) continue;
        best = {i, -inflow_.value[j] / value};
        most = supply(j);
      }
    }
    return best;
  }

  // Whether the arc carries nothing while its switch is off, and more than its switch pays for.
  bool gains_by_switch(int j, const VariableBound& bound) const {
    return bound.row >= 0 && bound.opening.value > 0 &&
           demand_ * bound.steps < supply(j) - kNoFlow &&
           round_.x[j] + bound.distance - bound.capacity * bound.steps < lower(j) + kNoFlow;
  }

  std::optional<SplitCut> switch_arcs(const Row& node) {
    SplitCut link;
    link.cases = {{{{-1, demand_}}, {{-1, demand_}}}};
    for (const RoundedTerm& arc : node.rounded) {
      const VariableBound& bound = bounds_[side_index(arc.index, -1)];
      if (!gains_by_switch(arc.index, bound)) continue;
      const double weight = std::exchange(inflow_.value[arc.index], kNoWeight);
      const int y = bound.opening.index;
      link.cases[0][0].value += weight * bound.capacity;
      if (std::ranges::count(unused_, bound.row, &RoundedTerm::index) == 0)
        unused_.push_back({bound.row, -weight / bound.coefficient});
      if (std::ranges::count(link.split, y, &RoundedTerm::index) > 0) continue;
      link.split.push_back({y, 1});
      link.floor += lower(y);
      inflow_.add(y, demand_, kNoWeight);
    }
    if (link.split.empty()) return std::nullopt;
    std::ranges::copy(std::exchange(unused_, {}), std::back_inserter(link.cases[0]));
    state(link);
    return link;
  }

  void state(SplitCut& link) {
    double violation = link.side = demand_;
    double squares = 0;
    for (const int j : inflow_.pattern()) {
      const double weight = inflow_.value[j] > kNoWeight ? inflow_.value[j] : 0;
      link.terms.push_back({j, weight});
      link.side += weight * lower(j);
      violation -= supply(j);
      squares += weight * weight;
    }
    link.efficacy = violation / std::sqrt(squares);
    round_.other_work += 300 + 20 * inflow_.count;
  }

  Round& round_;
  const Program& f_;
  const VariableBounds& bounds_;
  simplex::SparseVector<double> inflow_;
  double demand_ = 0;
  std::vector<int> path_;
  std::vector<RoundedTerm> unused_;
};

}  // namespace

void separate_paths(Round& round, const VariableBounds& bounds, std::size_t first,
                    std::int64_t most_work) {
  PathFinder finder(round, bounds);
  const std::int64_t end = round.work() + most_work;
  for (std::size_t k = 0; k < round.rows.size() && round.work() < end; ++k) {
    const int i = round.rows[(first + k) % round.rows.size()];
    const Row& row = round.f.rows[i];
    if (row.is_cut || row.is_integral) continue;
    finder.start_from(i, round.mir.nearer_side(i));
    if (row.lower == row.upper) finder.start_from(i, -round.mir.nearer_side(i));
  }
}

}  // namespace certlp::detail::integer
