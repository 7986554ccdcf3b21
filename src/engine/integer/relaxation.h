// The linear relaxation at the current node, on the warm-started floating-point simplex. Everything
// that it returns is unscaled, and only advice.
//
// The simplex holds only the rows that have mattered lately, the model's own and cuts alike. The
// others come back when they are violated. Its costs are slightly perturbed throughout, since
// integer models are so degenerate.
#pragma once

#include <memory>

#include "integer/formulation.h"
#include "integer/warm_start.h"
#include "simplex/scaling.h"
#include "simplex/simplex.h"

namespace certlp::detail::integer {

using simplex::Outcome;

class Relaxation {
 public:
  // It starts with all the rows, or as `start` says.
  Relaxation(const Program& program, const Control& control, const WarmStart* start = nullptr);

  // With the domain's bounds. It may stop early once the objective is above the cutoff.
  Outcome solve(double cutoff);
  // The same, but without looking for violated rows, and in at most this many iterations.
  Outcome probe(double cutoff, int iterations);
  // Goes on without the perturbation, until the next change of rows.
  Outcome polish();
  // Other costs for the columns; empty for the objective's.
  void set_costs(const std::vector<double>& costs);

  const std::vector<int>& rows() const { return *rows_; }
  void add_rows(const std::vector<int>& rows);
  // Drops the rows that were slack at the last `solves` optima, if they are at least this share.
  // With `is_patient`, a row gets twice as long for each time that it has had to come back.
  void drop_idle_rows(int solves, double share, bool is_patient = false);
  int idle_for(int row) const { return solves_ - last_tight_[row]; }
  // The cuts outside the simplex that the point violates most.
  std::vector<int> violated_cuts(std::size_t most);

  double objective() const;
  // Valid after an optimal `solve` or `polish`.
  const std::vector<double>& point() const { return point_; }
  bool is_basic(int column) const { return simplex_->state().place[column] == Place::kBasic; }
  double reduced_cost(int column) const;
  // For all the program's rows.
  Basis full_basis() const;
  std::int64_t iterations() const { return earlier_iterations_ + simplex_->state().iterations; }
  std::int64_t work() const { return work_ + simplex_->state().work(); }

  // Coming back to the latest of these takes no factorisation.
  std::shared_ptr<const WarmStart> save();
  void restore(const std::shared_ptr<const WarmStart>& start);
  // Unlike `restore`, it keeps no other rows.
  void reload(const WarmStart& start);
  // Call after an exception has left the simplex.
  void recover() { reload(warm_start()); }

  // The duals, or after an infeasible outcome the Farkas multipliers. With a `nudge`, basic columns
  // that lack a bound get a small reduced cost that points to the bound that they have.
  std::vector<RoundedTerm> multipliers(Outcome outcome, double nudge = 0);
  bool has_one_sided_basic_column() const;
  // How far the Farkas multipliers are from failing.
  double infeasibility() const;
  // The multipliers of the rows whose sum is the tableau row of a basic column.
  std::vector<RoundedTerm> tableau_row(int column);

 private:
  simplex::Lp<double> unscaled_lp(const std::vector<int>& rows) const;
  void scale_new_rows();
  WarmStart warm_start() const;
  WarmStart moved_to(const WarmStart& start, std::shared_ptr<const std::vector<int>> rows) const {
    return with_rows(start, std::move(rows), f_.rows.size());
  }
  void load_edge_weights(const WarmStart& start);
  void load_bounds();
  void load_costs(bool perturbed);
  double lower(int column) const;
  double upper(int column) const;
  int lacking_side(int column) const;
  Outcome solve_present_rows(double cutoff);
  void read_point();
  std::vector<int> violated_rows();
  std::vector<RoundedTerm> solve_transposed(int exponent);

  const Program& f_;
  const Control& control_;
  simplex::Scaling scaling_;  // For all the program's rows.
  std::vector<double> column_factor_;
  std::vector<double> cost_;  // Scaled, as is the next.
  std::vector<double> perturbation_;
  bool has_other_costs_ = false;  // They do not share the scale of the objective.
  std::shared_ptr<const std::vector<int>> rows_;
  std::vector<char> is_present_;
  std::vector<int> last_tight_;
  std::vector<int> returns_;  // How often a row has had to come back.
  int solves_ = 0;
  std::unique_ptr<simplex::Simplex<double>> simplex_;
  bool is_warm_ = false;

  std::shared_ptr<const WarmStart> saved_;  // Null unless the next two belong to it.
  std::optional<simplex::Vertex<double>> saved_vertex_;
  std::vector<double> saved_weights_;
  bool saved_stale_duals_ = false;
  bool is_at_saved_ = false;

  std::int64_t earlier_iterations_ = 0;
  std::int64_t work_ = 0;
  std::vector<double> point_;
  std::vector<double> activity_;
  simplex::SparseVector<double> scratch_;
  simplex::Density density_;
};

}  // namespace certlp::detail::integer
