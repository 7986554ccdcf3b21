#include "simplex/basis_factor.h"

#include <utility>

namespace certlp::detail::simplex {
namespace {

// Above this density, marking slots costs more than testing them all.
constexpr double kDenseSolve = 0.15;
// Below this one, and with so many transforms, finding those that matter costs less than all do.
constexpr double kTinySolve = 0.01;
constexpr int kManyTransforms = 100;

void observe(Density& density, int count, int size) {
  density.mean += 0.1 * (count / (size + 1.0) - density.mean);
}

}  // namespace

template <class Real>
BasisFactor<Real>::BasisFactor(int rows, const Tolerances<Real>& tolerances)
    : rows_(rows),
      most_updates_(std::min(50 + rows / 2, std::max(1000, rows / 8))),
      field_{tolerances.drop, tolerances.singular, 0.1},
      markowitz_(std::make_shared<Markowitz<FloatingField<Real>>>()),
      extents_(rows + most_updates_),
      slot_value_(rows + most_updates_),
      marks_(rows + most_updates_),
      spike_(rows),
      unit_row_(rows) {}

template <class Real>
bool BasisFactor<Real>::factorize(const SparseMatrix<Real>& matrix, std::span<const int> basic,
                                  const Control& control) {
  factorize_work_ = markowitz_->factorize(field_, matrix, basic, control, lu_);
  work_ += factorize_work_;
  if (lu_.rank() < rows_) return false;
  slots_ = rows_;
  first_lower_ = 0;
  while (first_lower_ < rows_ && lu_.lower.length(first_lower_) == 0) ++first_lower_;
  lu_.lower.transpose_into(lower_rows_, rows_);
  index_upper_rows();
  transforms_.clear();
  killed_.clear();
  first_reader_.clear();
  readers_.clear();
  indexed_transforms_ = 0;
  update_overhead_ = 0;
  return true;
}

template <class Real>
void BasisFactor<Real>::demand_stabler_pivots() {
  field_.threshold = std::min<Real>(field_.threshold * 2, 0.8);
}

template <class Real>
void BasisFactor<Real>::index_upper_rows() {
  constexpr int kSpare = 4;
  const SparseMatrix<Real>& upper = lu_.upper;
  std::fill(extents_.begin(), extents_.end(), RowExtent{});
  for (const int row : upper.index) ++extents_[row].limit;
  int used = 0;
  for (int row = 0; row < rows_; ++row) {
    extents_[row] = {used, used, used + extents_[row].limit + kSpare};
    used = extents_[row].limit;
  }
  upper_rows_used_ = used;
  if (used > upper_rows_.entries()) {
    upper_rows_.index.resize(used);
    upper_rows_.value.resize(used);
  }
  for (int column = 0; column < rows_; ++column) {
    for (int k = upper.start[column], end = upper.start[column + 1]; k < end; ++k) {
      const int to = extents_[upper.index[k]].end++;
      upper_rows_.index[to] = column;
      upper_rows_.value[to] = upper.value[k];
    }
  }
}

template <class Real>
void BasisFactor<Real>::append_to_upper_row(int row, int column, const Real& value) {
  RowExtent& extent = extents_[row];
  if (extent.end == extent.limit) {
    const int begin = upper_rows_used_;
    upper_rows_used_ += 2 * (extent.end - extent.begin) + 8;
    if (upper_rows_used_ > upper_rows_.entries()) {
      upper_rows_.index.resize(upper_rows_used_ + upper_rows_used_ / 2);
      upper_rows_.value.resize(upper_rows_.index.size());
    }
    int end = begin;
    for (int k = extent.begin; k < extent.end; ++k) {
      upper_rows_.index[end] = upper_rows_.index[k];
      upper_rows_.value[end] = upper_rows_.value[k];
      end += lu_.inverse_pivot[upper_rows_.index[k]] == 0 ? 0 : 1;
    }
    extent = {begin, end, upper_rows_used_};
  }
  upper_rows_.index[extent.end] = column;
  upper_rows_.value[extent.end++] = value;
}

template <class Real>
template <bool kSparse>
void BasisFactor<Real>::load(SparseVector<Real>& x, const std::vector<int>& slot_of) {
  for (const int at : x.pattern()) {
    slot_value_[slot_of[at]] = x.value[at];
    x.value[at] = 0;
    if constexpr (kSparse) marks_.add(slot_of[at]);
  }
  work_ += 2 * x.count + (kSparse ? slots_ / 64 : 2 * slots_);
  x.count = 0;
}

template <class Real>
template <bool kSparse>
[[gnu::always_inline]] inline void BasisFactor<Real>::subtract(const Real& factor,
                                                               const SparseMatrix<Real>& from,
                                                               int begin, int end) {
  const int* index = from.index.data();
  const Real* value = from.value.data();
  Real* target = slot_value_.data();
  for (int k = begin; k < end; ++k) {
    target[index[k]] -= factor * value[k];
    if constexpr (kSparse) marks_.add(index[k]);
  }
  work_ += end - begin + 8;
}

// A visit may mark slots that are still to come.
template <class Real>
template <bool kSparse, class Visit>
void BasisFactor<Real>::ascend(int first, int last, const Visit& visit) {
  if constexpr (kSparse) {
    marks_.ascend(first, last, visit);
  } else {
    for (int slot = first; slot < last; ++slot) visit(slot);
  }
}

template <class Real>
template <bool kSparse, class Visit>
void BasisFactor<Real>::descend_and_unmark(int first, int last, const Visit& visit) {
  if constexpr (kSparse) {
    marks_.descend(first, last, visit);
  } else {
    for (int slot = last - 1; slot >= first; --slot) visit(slot);
  }
}

template <class Real>
template <bool kSparse>
[[gnu::always_inline]] inline void BasisFactor<Real>::transform(int t) {
  Real* value = slot_value_.data();
  const int* index = transforms_.index.data();
  const Real* factor = transforms_.value.data();
  Real sum = value[killed_[t]];
  Real other_sum = 0;  // Two sums, so that one addition need not wait for the last.
  value[killed_[t]] = 0;
  int k = transforms_.start[t];
  const int end = transforms_.start[t + 1];
  for (; k + 1 < end; k += 2) {
    sum -= factor[k] * value[index[k]];
    other_sum -= factor[k + 1] * value[index[k + 1]];
  }
  if (k < end) sum -= factor[k] * value[index[k]];
  sum += other_sum;
  if (abs(sum) <= field_.drop) return;
  value[rows_ + t] = sum;
  if constexpr (kSparse) marks_.add(rows_ + t);
}

template <class Real>
void BasisFactor<Real>::index_transforms() {
  first_reader_.resize(slot_value_.size(), -1);
  for (int& t = indexed_transforms_; t < updates(); ++t) {
    const auto add_reader_of = [&](int slot) {
      readers_.push_back({t, first_reader_[slot]});
      first_reader_[slot] = static_cast<int>(readers_.size()) - 1;
    };
    add_reader_of(killed_[t]);
    for (int k = transforms_.start[t]; k < transforms_.start[t + 1]; ++k)
      add_reader_of(transforms_.index[k]);
    work_ += 3 * transforms_.length(t);
  }
}

// A transform is due if the slot that it writes is marked, which a slot that it reads sees to.
template <class Real>
void BasisFactor<Real>::transform_marked() {
  index_transforms();
  std::int64_t work = 0;
  marks_.ascend(0, slots_, [&](int slot) {
    if (slot >= rows_) {
      transform<true>(slot - rows_);
      work += transforms_.length(slot - rows_) + 8;
    }
    if (slot_value_[slot] == 0) return;
    for (int k = first_reader_[slot]; k >= 0; k = readers_[k].next, work += 3)
      marks_.add(rows_ + readers_[k].transform);
  });
  work_ += work;
  update_overhead_ += work;
}

template <class Real>
template <bool kSparse>
void BasisFactor<Real>::forward(SparseVector<Real>& x, bool is_tiny, bool for_update) {
  const Real drop = field_.drop;
  Real* value = slot_value_.data();
  load<kSparse>(x, lu_.step_of_row);
  const SparseMatrix<Real>& lower = lu_.lower;
  ascend<kSparse>(first_lower_, rows_, [&](int slot) {
    const Real entry = value[slot];
    if (abs(entry) > drop)
      subtract<kSparse>(entry, lower, lower.start[slot], lower.start[slot + 1]);
  });
  if (is_tiny && updates() > kManyTransforms) {
    transform_marked();
  } else {
    for (int t = 0, end = updates(); t < end; ++t) transform<kSparse>(t);
    work_ += transforms_.entries() + 4 * updates();
    update_overhead_ += transforms_.entries() + 4 * updates();
  }
  int count = 0;
  if (for_update) {
    ascend<kSparse>(0, slots_, [&](int slot) {
      spike_.index[count] = slot;
      spike_.value[count] = value[slot];
      count += abs(value[slot]) > drop ? 1 : 0;
    });
    spike_.count = std::exchange(count, 0);
  }
  const SparseMatrix<Real>& upper = lu_.upper;
  descend_and_unmark<kSparse>(0, slots_, [&](int slot) {
    const Real entry = value[slot] * lu_.inverse_pivot[slot];
    value[slot] = 0;
    if (abs(entry) <= drop) return;
    x.value[x.index[count++] = lu_.column[slot]] = entry;
    subtract<kSparse>(entry, upper, upper.start[slot], upper.start[slot + 1]);
    if (slot >= rows_) update_overhead_ += upper.length(slot);
  });
  x.count = count;
}

template <class Real>
template <bool kSparse>
void BasisFactor<Real>::backward(SparseVector<Real>& x, bool for_update) {
  const Real drop = field_.drop;
  Real* value = slot_value_.data();
  load<kSparse>(x, lu_.step_of_column);
  int count = 0;
  ascend<kSparse>(0, slots_, [&](int slot) {
    const Real entry = value[slot] * lu_.inverse_pivot[slot];
    if (abs(entry) <= drop) {
      value[slot] = 0;
      return;
    }
    value[slot] = entry;
    if (for_update) {
      unit_row_.index[count] = slot;
      unit_row_.value[count++] = entry;
    }
    subtract<kSparse>(entry, upper_rows_, extents_[slot].begin, extents_[slot].end);
  });
  if (for_update) unit_row_.count = count;
  const std::int64_t work_before = work_;
  descend_and_unmark<kSparse>(rows_, slots_, [&](int slot) {
    if (value[slot] == 0) return;
    const int t = slot - rows_;
    const Real entry = value[slot];
    value[slot] = 0;
    value[killed_[t]] = entry;
    if constexpr (kSparse) marks_.add(killed_[t]);
    subtract<kSparse>(entry, transforms_, transforms_.start[t], transforms_.start[t + 1]);
  });
  work_ += kSparse ? 0 : updates();
  update_overhead_ += 2 * (work_ - work_before);
  count = 0;
  descend_and_unmark<kSparse>(0, rows_, [&](int slot) {
    const Real entry = value[slot];
    value[slot] = 0;
    if (abs(entry) <= drop) return;
    x.value[x.index[count++] = lu_.row[slot]] = entry;
    subtract<kSparse>(entry, lower_rows_, lower_rows_.start[slot], lower_rows_.start[slot + 1]);
  });
  x.count = count;
}

template <class Real>
void BasisFactor<Real>::solve(SparseVector<Real>& x, Density& density, bool for_update) {
  if (density.mean > kDenseSolve) {
    forward<false>(x, false, for_update);
  } else {
    forward<true>(x, density.mean < kTinySolve, for_update);
  }
  observe(density, x.count, rows_);
}

template <class Real>
void BasisFactor<Real>::solve_transposed(SparseVector<Real>& x, Density& density, bool for_update) {
  if (density.mean > kDenseSolve) {
    backward<false>(x, for_update);
  } else {
    backward<true>(x, for_update);
  }
  observe(density, x.count, rows_);
}

// With z = U^-T e_old, the rows of U weighted by z / z_old add up to a row that is zero except in
// the replaced column. That row becomes the new last slot, and the spike its column.
template <class Real>
void BasisFactor<Real>::update(int position, const Real& pivot) {
  const int old = lu_.step_of_column[position];
  const int slot = slots_++;
  const Real old_pivot = 1 / lu_.inverse_pivot[old];
  for (int k = 0; k < unit_row_.count; ++k) {
    if (unit_row_.index[k] != old)
      transforms_.add(unit_row_.index[k], -unit_row_.value[k] * old_pivot);
  }
  transforms_.close_line();
  killed_.push_back(old);
  lu_.inverse_pivot[old] = 0;
  lu_.inverse_pivot.push_back(1 / (pivot * old_pivot));
  for (int k = 0; k < spike_.count; ++k) {
    if (spike_.index[k] == old) continue;
    lu_.upper.add(spike_.index[k], spike_.value[k]);
    append_to_upper_row(spike_.index[k], slot, spike_.value[k]);
  }
  lu_.upper.close_line();
  lu_.column.push_back(position);
  lu_.step_of_column[position] = slot;
  work_ += 2 * unit_row_.count + 6 * spike_.count;
}

template <class Real>
bool BasisFactor<Real>::is_due(std::int64_t other_work) const {
  return updates() == most_updates_ || update_overhead_ > factorize_work_ + other_work;
}

template class BasisFactor<double>;
template class BasisFactor<BigFloat>;

}  // namespace certlp::detail::simplex
