// Products of a sparse matrix with dense vectors, for methods that make thousands of them.
//
// Consecutive lines form a chunk that fits in the cache. Within it the short lines are sorted by
// length and interleaved four at a time, so that their loops end predictably and their sums do not
// wait for one another (Kreutzer and others, 2014). Invariant: each sum has a fixed order.
//
// It stays on one thread: passing the vectors between cores costs more than a second core saves.
#pragma once

#include <array>

#include "simplex/sparse.h"

namespace certlp::detail::barrier {

using Matrix = simplex::SparseMatrix<double>;
using Vector = std::vector<double>;

class SlicedMatrix {
 public:
  SlicedMatrix() = default;
  explicit SlicedMatrix(const Matrix& matrix);
  static SlicedMatrix transpose_of(const Matrix& matrix, int width);

  int lines() const { return chunks_.back().line; }
  double work() const { return 0.8 * static_cast<double>(index_.size()) + 1.5 * lines(); }

  // product[k] = line k times x. then(begin, end) follows each range of lines, while it is cached.
  template <class Then>
  void multiply(const double* x, double* product, const Then& then) const {
    for (int k = 0; k + 1 < std::ssize(chunks_); ++k) {
      multiply_chunk(k, x, product);
      then(chunks_[k].line, chunks_[k + 1].line);
    }
  }
  void multiply(const double* x, double* product) const {
    multiply(x, product, [](int, int) {});
  }

 private:
  static constexpr int kLanes = 4;

  // Four short lines padded with zeros, or one long line dealt out to all four lanes.
  struct Slice {
    std::array<int, kLanes> line;
    int depth;
  };
  // Where it starts.
  struct Chunk {
    int line = 0;
    std::size_t slice = 0;
    std::size_t entry = 0;
  };

  void add_chunk(const Matrix& matrix, int end);
  void multiply_chunk(int k, const double* x, double* product) const;

  std::vector<Chunk> chunks_{1};
  std::vector<Slice> slices_;
  std::vector<int> index_;
  Vector value_;
};

}  // namespace certlp::detail::barrier
