// The integer program as the search sees it: a minimisation whose rows, the model's own or derived
// ones, each come with the facts that state their sides, and with a copy in doubles.
//
// Presolve drops columns and scales the objective. The proof always speaks of the model as it was
// stated, so the formulation keeps the way back.
#pragma once

#include "integer/domain.h"
#include "integer/proof/proof_log.h"

namespace certlp::detail::integer {

struct RoundedTerm {
  int index;
  double value;
};

struct Row {
  std::vector<Entry> terms;
  Interval sides;
  Fact lower_fact = kNoFact;
  Fact upper_fact = kNoFact;
  bool is_cut = false;

  // Set by Program::prepare.
  std::vector<RoundedTerm> rounded{};
  double lower = 0;
  double upper = 0;
  double norm = 0;
  bool is_integral = false;  // Its activity and sides are integers.

  Fact fact(int side) const { return side > 0 ? lower_fact : upper_fact; }
  double side(int sign) const { return sign > 0 ? lower : upper; }
  bool is_equation() const { return sides.lower && sides.lower == sides.upper; }
  bool has_unit_terms() const {
    return is_integral && norm * norm < static_cast<double>(rounded.size()) + 0.5;
  }
  void set_side(int sign, std::optional<Rational> side, Fact fact);
  double activity(const std::vector<double>& x) const;
};

// A derived or assumed inequality that is not one of the rows.
struct Lemma {
  Inequality claim;
  Fact fact = kNoFact;
};

// A column that presolve has taken out is constant + terms. All are numbered as stated.
struct Elimination {
  int column;
  Rational constant;
  std::vector<Entry> terms;
};

// A formulation without its log, which can therefore be copied.
struct Program {
  int columns() const { return static_cast<int>(is_integer.size()); }
  bool is_binary(int j) const {
    return is_integer[j] != 0 && domain.global_lower(j) == 0 && domain.global_upper(j) == 1;
  }
  // The change that proofs use for this side. Only integer columns have local bounds in proofs.
  int find_bound(int column, int side, int before = INT_MAX) const {
    return is_integer[column] != 0 ? domain.find(column, side, before)
                                   : domain.find_global(column, side);
  }
  void prepare(Row& row) const;
  // Call after changing the rows or the objective. Cuts must come last.
  void index_rows();
  // The linear program at the current node, with the same numbers for its rows.
  Model relaxation() const;
  // Leaves only the global bounds on the trail.
  void drop_local_bounds();

  // Between values of `objective` and those of the stated objective, as a minimisation.
  Rational stated_value(const Rational& value) const { return value / scale + offset; }
  Rational own_value(const Rational& value) const { return (value - offset) * scale; }
  std::vector<Rational> stated_point(std::vector<Rational> x) const;

  bool maximize = false;
  bool fits_doubles = true;
  std::vector<char> is_integer;
  std::vector<Entry> objective;
  std::vector<Row> rows;
  Domain domain{0};

  // Set by index_rows, for the rows that are not cuts.
  int indexed_rows = 0;
  std::int64_t entries = 0;
  std::vector<std::vector<RoundedTerm>> rows_of_column;
  std::vector<double> cost;
  bool has_whole_objective = false;  // It is an integer at every integer point.

  std::vector<int> stated_column;
  std::vector<Elimination> eliminations;
  std::int64_t stated_objective_length = 0;
  Rational scale = 1;
  Rational offset;
  // "stated objective - objective / scale >= offset" in the stated columns, unless that is 0 >= 0.
  Lemma link;
};

struct Formulation : Program {
  // The model must have no objective constant.
  explicit Formulation(const Model& model);
  // With the global bounds only, and a branch of that log, or with one that keeps nothing.
  Formulation(Program program, ProofLog* trunk);

  ProofLog log;

 private:
  Formulation(const Model& model, const std::vector<Premise>& premises);
};

std::vector<Entry> times(std::vector<Entry> terms, const Rational& factor);

}  // namespace certlp::detail::integer
