// S = L D L' for a sparse matrix whose pivots have known signs, supernode by supernode (Ng and
// Peyton, 1993).
//
// Each supernode gathers what the earlier ones owe it, in a fixed order, and waits for any that
// another thread has not finished. So the factor is the same for any number of threads. A pivot
// that rounding has wiped out is taken as infinite, which leaves its unknown at zero (Wright,
// 1999).
#pragma once

#include <functional>
#include <memory>

#include "barrier/kernels.h"
#include "barrier/meter.h"
#include "barrier/supernodes.h"

namespace certlp::detail::barrier {

class Cholesky {
 public:
  // Adds column j of S, from its diagonal down, to `values`: row i belongs at place[i].
  using Assemble = std::function<void(int j, const int* place, double* values)>;

  Cholesky(Pattern pattern, const Kernels& kernels);

  // The pivots have the signs of the diagonal of S. `assemble` is called from several threads.
  void factorize(const Assemble& assemble, Meter& meter);
  // x := S^-1 x.
  void solve(std::vector<double>& x, Meter& meter) const;

  double factorize_work() const {
    return pattern_.products / kDenseProductsPerUnit + 3 * solve_work();
  }
  double solve_work() const {
    return 0.8 * static_cast<double>(pattern_.entries) +
           50.0 * static_cast<double>(pattern_.supernodes.size());
  }

 private:
  struct Workspace {
    explicit Workspace(std::size_t size)
        : place(size), source_places(size), scratch(kWidestSupernode * (kWidestSupernode + 64)) {}

    std::vector<int> place;  // By row, in the supernode at hand.
    std::vector<int> source_places;
    std::vector<double> scratch;
  };

  Block block_of(const Supernode& node) const {
    return {values_.get() + node.offset, node.height(), node.height(), node.width};
  }
  void load(const Supernode& node, const Assemble& assemble, Workspace& work);
  void fetch_source(const Supernode::Source& source) const;
  void subtract_source(const Supernode& node, const Supernode::Source& source, Workspace& work);
  void forward(const Supernode& node, double* x, double* gathered) const;
  void backward(const Supernode& node, double* x, double* gathered) const;
  void eliminate(const Supernode& node, int begin, int end, Workspace& work);

  Pattern pattern_;
  const Kernels& kernels_;
  std::unique_ptr<double[]> values_;
  std::vector<double> pivot_;  // The diagonal of S until its column is eliminated.
  std::vector<int> identity_;
  std::vector<Workspace> workspaces_;  // By thread.
};

}  // namespace certlp::detail::barrier
