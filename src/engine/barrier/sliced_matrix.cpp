#include "barrier/sliced_matrix.h"

namespace certlp::detail::barrier {
namespace {

constexpr int kDealtOut = -1;  // In place of a slice's second line.

}  // namespace

SlicedMatrix::SlicedMatrix(const Matrix& matrix) {
  constexpr int kChunkSize = 12000;  // Entries, with two more for each line.
  index_.reserve(matrix.index.size() * 9 / 8);
  value_.reserve(index_.capacity());
  for (int line = 0, size = 0; line < matrix.lines(); ++line) {
    size += matrix.length(line) + 2;
    if (size < kChunkSize && line + 1 < matrix.lines()) continue;
    add_chunk(matrix, line + 1);
    size = 0;
  }
}

SlicedMatrix SlicedMatrix::transpose_of(const Matrix& matrix, int width) {
  Matrix transposed;
  matrix.transpose_into(transposed, width);
  return SlicedMatrix(transposed);
}

void SlicedMatrix::add_chunk(const Matrix& matrix, int end) {
  constexpr int kLongestShort = 40;
  const auto add = [&](int line, int k) {
    const bool is_padding = k >= matrix.length(line);
    index_.push_back(is_padding ? 0 : matrix.index[matrix.start[line] + k]);
    value_.push_back(is_padding ? 0 : matrix.value[matrix.start[line] + k]);
  };
  std::vector<int> order(end - lines());
  std::iota(order.begin(), order.end(), lines());
  std::ranges::stable_sort(order, std::greater(), [&](int line) { return matrix.length(line); });
  for (std::size_t next = 0; next < order.size();) {
    const int length = matrix.length(order[next]);
    if (length > kLongestShort || next + kLanes > order.size()) {
      slices_.push_back({{order[next], kDealtOut}, (length + kLanes - 1) / kLanes});
      for (int k = 0; k < kLanes * slices_.back().depth; ++k) add(order[next], k);
      ++next;
      continue;
    }
    slices_.push_back({{order[next], order[next + 1], order[next + 2], order[next + 3]}, length});
    for (int k = 0; k < length; ++k) {
      for (const int line : slices_.back().line) add(line, k);
    }
    next += kLanes;
  }
  chunks_.push_back({end, slices_.size(), index_.size()});
}

void SlicedMatrix::multiply_chunk(int k, const double* x, double* product) const {
  const int* index = index_.data() + chunks_[k].entry;
  const double* value = value_.data() + chunks_[k].entry;
  for (std::size_t s = chunks_[k].slice; s < chunks_[k + 1].slice; ++s) {
    const Slice& slice = slices_[s];
    std::array<double, kLanes> sum{};
    for (int step = 0; step < slice.depth; ++step, index += kLanes, value += kLanes) {
      for (int lane = 0; lane < kLanes; ++lane) sum[lane] += value[lane] * x[index[lane]];
    }
    if (slice.line[1] == kDealtOut) {
      product[slice.line[0]] = (sum[0] + sum[1]) + (sum[2] + sum[3]);
    } else {
      for (int lane = 0; lane < kLanes; ++lane) product[slice.line[lane]] = sum[lane];
    }
  }
}

}  // namespace certlp::detail::barrier
