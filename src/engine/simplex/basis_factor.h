// Solves with the basis matrix, kept as B = L R^-1 U through Forrest-Tomlin updates.
//
// Everything is indexed by slot, the order of pivoting, so that L and U are plainly triangular. An
// update kills the slot of the leaving column and appends a new one, with one row transformation
// in R. Entries in dead slots are never removed: their inverse pivot is zero, which silences them.
// A sparse solve keeps a bit per slot and visits only the set bits, in order, so its cost follows
// the size of its result with no separate symbolic pass.
#pragma once

#include <cstdint>
#include <memory>

#include "simplex/markowitz.h"
#include "simplex/marks.h"
#include "simplex/real.h"

namespace certlp::detail::simplex {

template <class Real>
struct FloatingField {
  using Value = Real;
  using Size = Real;

  Real drop;
  Real singular;
  Real threshold;  // A pivot is at least this fraction of the largest entry in its column.

  static Real size(const Real& v) { return abs(v); }
  bool is_zero(const Real& v) const { return abs(v) <= drop; }
  bool is_stable(const Real& size, const Real& largest) const {
    return size >= threshold * largest && size > singular;
  }
  static Real inverse(const Real& v) { return 1 / v; }
  static Real product(const Real& a, const Real& b) { return a * b; }
  static Real minus_product(const Real& t, const Real& a, const Real& b) { return t - a * b; }
};

// The running density of one kind of solve, which chooses between the sparse and the dense sweep.
struct Density {
  double mean = 0;
};

template <class Real>
class BasisFactor {
 public:
  BasisFactor(int rows, const Tolerances<Real>& tolerances);

  // False if the basis is singular; steps() then tells which rows and columns were left over.
  bool factorize(const SparseMatrix<Real>& matrix, std::span<const int> basic,
                 const Control& control);
  const LuFactors<Real>& steps() const { return lu_; }
  void demand_stabler_pivots();

  // x := B^-1 x, from rows to basis positions; and x := B^-T x, the other way. With
  // `for_update`, they keep what the next update needs.
  void solve(SparseVector<Real>& x, Density& density, bool for_update = false);
  void solve_transposed(SparseVector<Real>& x, Density& density, bool for_update = false);

  // Replaces the column at `position`. Both solves must have been made for the update: with the
  // entering column, whose result at `position` is `pivot`, and with that unit vector.
  void update(int position, const Real& pivot);

  int updates() const { return slots_ - rows_; }
  // Whether the updates have by now cost more than starting afresh, plus `other_work`, would.
  bool is_due(std::int64_t other_work) const;
  std::int64_t work() const { return work_; }

 private:
  struct RowExtent {
    int begin = 0;
    int end = 0;
    int limit = 0;
  };

  template <bool kSparse>
  void forward(SparseVector<Real>& x, bool is_tiny, bool for_update);
  template <bool kSparse>
  void transform(int t);
  void transform_marked();
  template <bool kSparse>
  void backward(SparseVector<Real>& x, bool for_update);
  template <bool kSparse>
  void load(SparseVector<Real>& x, const std::vector<int>& slot_of);
  template <bool kSparse>
  void subtract(const Real& factor, const SparseMatrix<Real>& from, int begin, int end);
  template <bool kSparse, class Visit>
  void ascend(int first, int last, const Visit& visit);
  template <bool kSparse, class Visit>
  void descend_and_unmark(int first, int last, const Visit& visit);
  void index_transforms();
  void index_upper_rows();
  void append_to_upper_row(int row, int column, const Real& value);

  int rows_;
  int most_updates_;
  int slots_ = 0;
  int first_lower_ = 0;  // L is the identity before this slot.
  FloatingField<Real> field_;
  std::shared_ptr<Markowitz<FloatingField<Real>>> markowitz_;  // Only a workspace: copies share it.
  LuFactors<Real> lu_;  // Updates extend its upper, column and inverse_pivot.
  SparseMatrix<Real> lower_rows_;
  SparseMatrix<Real> upper_rows_;  // Only storage; extents_ locates each row.
  std::vector<RowExtent> extents_;
  int upper_rows_used_ = 0;
  SparseMatrix<Real> transforms_;  // Line t moves slot killed_[t] to slot rows_ + t.
  std::vector<int> killed_;
  // For each slot, a linked list of the transforms that read it. Only made when it is needed.
  struct Reader {
    int transform;
    int next;
  };
  std::vector<int> first_reader_;
  std::vector<Reader> readers_;
  int indexed_transforms_ = 0;

  std::vector<Real> slot_value_;  // Zero between solves, as is marks_.
  Marks marks_;
  PackedVector<Real> spike_;
  PackedVector<Real> unit_row_;

  std::int64_t work_ = 0;
  std::int64_t factorize_work_ = 0;
  std::int64_t update_overhead_ = 0;
};

}  // namespace certlp::detail::simplex
