#include "simplex/row_pricer.h"

namespace certlp::detail::simplex {

template <class Real>
RowPricer<Real>::RowPricer(const SparseMatrix<Real>& columns, int rows,
                           const Tolerances<Real>& tolerances)
    : columns_(&columns),
      place_in_rows_(columns.entries()),
      place_in_columns_(columns.entries()),
      included_(columns.lines(), 1),
      sum_(columns.lines()),
      drop_(tolerances.drop) {
  columns.transpose_into(rows_, rows);
  included_end_.assign(rows_.start.begin(), rows_.start.end() - 1);
  for (int k = 0; k < columns.entries(); ++k) {
    place_in_rows_[k] = included_end_[columns.index[k]]++;
    place_in_columns_[place_in_rows_[k]] = k;
  }
}

template <class Real>
void RowPricer<Real>::toggle(int variable) {
  included_[variable] ^= 1;
  const bool included = included_[variable] != 0;
  for (int k = columns_->start[variable]; k < columns_->start[variable + 1]; ++k) {
    int& border = included_end_[columns_->index[k]];
    const int from = place_in_rows_[k];
    const int to = included ? border++ : --border;
    std::swap(rows_.index[from], rows_.index[to]);
    std::swap(rows_.value[from], rows_.value[to]);
    std::swap(place_in_columns_[from], place_in_columns_[to]);
    place_in_rows_[place_in_columns_[from]] = from;
    place_in_rows_[k] = to;
  }
}

template <class Real>
std::int64_t RowPricer<Real>::multiply(const SparseVector<Real>& y, PackedVector<Real>& result) {
  std::int64_t terms = 0;
  for (const int i : y.pattern()) terms += included_end_[i] - rows_.start[i];
  const int variables = columns_->lines();
  const bool is_dense = 2 * terms > variables;
  const Real drop = drop_;
  const int* index = rows_.index.data();
  const Real* value = rows_.value.data();
  Real* sum = sum_.value.data();
  int* listed = sum_.index.data();
  int listed_count = 0;
  for (int at = 0; at < y.count; ++at) {
    // Short rows from all over a large matrix would each be waited for.
    const int ahead = rows_.start[y.index[std::min(at + 8, y.count - 1)]];
    __builtin_prefetch(index + ahead);
    __builtin_prefetch(value + ahead);
    __builtin_prefetch(value + ahead + 8);
    const int i = y.index[at];
    const Real factor = y.value[i];
    const int end = included_end_[i];
    if (is_dense) {
      for (int k = rows_.start[i]; k < end; ++k) sum[index[k]] += factor * value[k];
      continue;
    }
    // A sum that cancels is listed twice, which is harmless: the first visit empties it.
    for (int k = rows_.start[i]; k < end; ++k) {
      listed[listed_count] = index[k];
      listed_count += sum[index[k]] == 0 ? 1 : 0;
      sum[index[k]] += factor * value[k];
    }
  }
  int count = 0;
  const auto collect = [&](int j) {
    const Real entry = sum[j];
    sum[j] = 0;
    result.index[count] = j;
    result.value[count] = entry;
    count += abs(entry) > drop ? 1 : 0;
  };
  if (is_dense) {
    for (int j = 0; j < variables; ++j) collect(j);
  } else {
    for (int k = 0; k < listed_count; ++k) collect(listed[k]);
  }
  result.count = count;
  return 8 * y.count + (is_dense ? terms + variables : 3 * terms);
}

template class RowPricer<double>;
template class RowPricer<BigFloat>;

}  // namespace certlp::detail::simplex
