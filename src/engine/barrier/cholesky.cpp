#include "barrier/cholesky.h"

#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace certlp::detail::barrier {
namespace {

// A block's columns are a page or more apart, so small pages would mean a miss for each.
void prefer_huge_pages([[maybe_unused]] double* values, [[maybe_unused]] std::size_t count) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  void* first = values;
  std::size_t bytes = count * sizeof(double);
  if (std::align(kHugePage, kHugePage, first, bytes) != nullptr)
    madvise(first, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
}

// The solves take a block in strips of columns, each read once. For a narrow one the kernels are
// not worth a call.
constexpr int kStrip = 4;
constexpr int kAhead = 1024;
constexpr int kNarrowSupernode = 1;

// The processor's own prefetching loses its way among many short columns.
void fetch_ahead(const double* first, int count) {
  for (int k = 0; k < std::min(count, kAhead); k += 8) __builtin_prefetch(first + k, 0, 2);
}

Block strip_below(const Block& block, int first, int end) {
  return {block.column(first) + end, block.stride, block.rows - end, end - first};
}

}  // namespace

Cholesky::Cholesky(Pattern pattern, const Kernels& kernels)
    : pattern_(std::move(pattern)),
      kernels_(kernels),
      values_(std::make_unique_for_overwrite<double[]>(pattern_.entries)) {
  prefer_huge_pages(values_.get(), pattern_.entries);
  for (const Supernode& node : pattern_.supernodes) pivot_.resize(node.first + node.width);
  identity_.resize(pivot_.size());
  std::iota(identity_.begin(), identity_.end(), 0);
}

void Cholesky::factorize(const Assemble& assemble, Meter& meter) {
  constexpr double kWorthAThread = 2e7;
  const int worthwhile = static_cast<int>(std::min(pattern_.products / kWorthAThread, 1e3));
  worthwhile > 1 ? meter.charge_shared(factorize_work()) : meter.charge(factorize_work());
  std::vector<std::atomic<bool>> is_done(pattern_.supernodes.size());
  std::atomic<std::size_t> next_task = 0;
  // Made here, since a thread that failed would leave the others waiting.
  while (std::ssize(workspaces_) < std::clamp(worthwhile, 1, meter.team.size()))
    workspaces_.emplace_back(pivot_.size());
  meter.team.run(static_cast<int>(workspaces_.size()), [&](int thread) {
    Workspace& work = workspaces_[thread];
    for (std::size_t task = 0; (task = next_task++) < pattern_.tasks.size();) {
      // After a stop the supernodes are only ticked off, so that nobody waits for ever.
      const bool skips = meter.should_stop();
      for (int s = pattern_.tasks[task].first; s < pattern_.tasks[task].second; ++s) {
        const Supernode& node = pattern_.supernodes[s];
        if (!skips) {
          load(node, assemble, work);
          for (const Supernode::Source& source : node.sources) {
            if (&source != &node.sources.back()) fetch_source((&source)[1]);
            if (!is_done[source.supernode]) wait_for(is_done[source.supernode]);
            subtract_source(node, source, work);
          }
          eliminate(node, 0, node.width, work);
        }
        is_done[s].store(true, std::memory_order_release);
      }
    }
  });
  meter.check();
}

void Cholesky::load(const Supernode& node, const Assemble& assemble, Workspace& work) {
  // Dependent rows then get a pivot of this share of their diagonal, rather than one of noise.
  constexpr double kAboveRounding = 1e-14;
  const Block block = block_of(node);
  std::fill(block.data, block.column(node.width), 0);
  for (int k = 0; k < node.height(); ++k) work.place[node.rows[k]] = k;
  for (int k = 0; k < node.width; ++k) {
    assemble(node.first + k, work.place.data(), block.column(k));
    pivot_[node.first + k] = block.column(k)[k] *= 1 + kAboveRounding;
  }
}

// Asks for the rows that the kernel reads first.
void Cholesky::fetch_source(const Supernode::Source& source) const {
  const Supernode& earlier = pattern_.supernodes[source.supernode];
  const int rows = std::min(earlier.height() - source.begin, 32);
  __builtin_prefetch(&earlier.rows[source.begin]);
  for (int j = 0; j < earlier.width; ++j)
    fetch_ahead(block_of(earlier).column(j) + source.begin, rows + 7);
}

// S(:, J) -= L(:, K) D(K) L(J, K)'.
void Cholesky::subtract_source(const Supernode& node, const Supernode::Source& source,
                               Workspace& work) {
  const Supernode& earlier = pattern_.supernodes[source.supernode];
  Block below = block_of(earlier);
  below.data += source.begin;
  below.rows -= source.begin;
  for (int k = 0; k < below.rows; ++k)
    work.source_places[k] = work.place[earlier.rows[source.begin + k]];
  kernels_.subtract_products({below, &pivot_[earlier.first], source.end - source.begin,
                              work.source_places.data(), block_of(node)},
                             work.scratch);
}

// The columns [begin, end) of a block: the first half, its effect on the second, and the second.
void Cholesky::eliminate(const Supernode& node, int begin, int end, Workspace& work) {
  constexpr int kNarrow = 8;
  constexpr double kLost = 1e-15;  // Of the diagonal entry that the pivot started as.
  constexpr double kInfinitePivot = 1e128;
  const Block block = block_of(node);
  double* pivot = &pivot_[node.first];
  if (end - begin > kNarrow) {
    const int middle = begin + (end - begin + kNarrow) / (2 * kNarrow) * kNarrow;
    eliminate(node, begin, middle, work);
    const Block done{block.column(begin) + middle, block.stride, block.rows - middle,
                     middle - begin};
    kernels_.subtract_products({done, pivot + begin, end - middle, &identity_[middle], block},
                               work.scratch);
    return eliminate(node, middle, end, work);
  }
  for (int j = begin; j < end; ++j) {
    // Column j -= L(:, k) D(k) L(j, k) for the k before it; then it is divided by its pivot.
    double* column = block.column(j);
    std::array<double, kNarrow> factors{};
    for (int k = begin; k < j; ++k) factors[k - begin] = pivot[k] * block.column(k)[j];
    if (j > begin)
      kernels_.subtract_times({block.column(begin) + j, block.stride, block.rows - j, j - begin},
                              factors.data(), column + j);
    pivot[j] = column[j] / pivot[j] > kLost ? column[j] : kInfinitePivot;
    const double inverse = 1 / pivot[j];
    for (int i = j + 1; i < block.rows; ++i) column[i] *= inverse;
  }
}

// x := D^-1 L^-1 x, for the columns of one supernode.
void Cholesky::forward(const Supernode& node, double* x, double* gathered) const {
  const Block block = block_of(node);
  const int* rows = node.rows.data();
  double* own = x + node.first;
  if (node.width <= kNarrowSupernode) {
    for (int j = 0; j < node.width; ++j) {
      const double factor = own[j];
      for (int i = j + 1; i < block.rows; ++i) x[rows[i]] -= block.column(j)[i] * factor;
    }
  } else {
    std::fill(std::copy_n(own, node.width, gathered), gathered + block.rows, 0);
    for (int first = 0; first < node.width; first += kStrip) {
      const int end = std::min(first + kStrip, node.width);
      fetch_ahead(block.column(first) + kAhead, (end - first) * block.rows);
      for (int j = first; j < end; ++j) {
        for (int i = j + 1; i < end; ++i) gathered[i] -= block.column(j)[i] * gathered[j];
      }
      kernels_.subtract_times(strip_below(block, first, end), gathered + first, gathered + end);
    }
    std::copy_n(gathered, node.width, own);
    for (int i = node.width; i < block.rows; ++i) x[rows[i]] += gathered[i];
  }
  for (int j = 0; j < node.width; ++j) own[j] /= pivot_[node.first + j];
}

// x := L^-T x, likewise.
void Cholesky::backward(const Supernode& node, double* x, double* gathered) const {
  const Block block = block_of(node);
  const int* rows = node.rows.data();
  double* own = x + node.first;
  if (node.width <= kNarrowSupernode) {
    for (int j = node.width - 1; j >= 0; --j) {
      double sum = 0;
      for (int i = block.rows - 1; i > j; --i) sum += block.column(j)[i] * x[rows[i]];
      own[j] -= sum;
    }
    return;
  }
  for (int i = 0; i < block.rows; ++i) gathered[i] = x[rows[i]];
  for (int first = (node.width - 1) / kStrip * kStrip; first >= 0; first -= kStrip) {
    const int end = std::min(first + kStrip, node.width);
    fetch_ahead(block.column(first) - kAhead, (end - first) * block.rows);
    kernels_.subtract_transposed_times(strip_below(block, first, end), gathered + end,
                                       gathered + first);
    for (int j = end - 2; j >= first; --j) {
      for (int i = j + 1; i < end; ++i) gathered[j] -= block.column(j)[i] * gathered[i];
    }
  }
  std::copy_n(gathered, node.width, own);
}

void Cholesky::solve(std::vector<double>& x, Meter& meter) const {
  meter.charge(solve_work());
  std::vector<double> gathered(x.size());
  for (const Supernode& node : pattern_.supernodes) forward(node, x.data(), gathered.data());
  for (auto node = pattern_.supernodes.rbegin(); node != pattern_.supernodes.rend(); ++node)
    backward(*node, x.data(), gathered.data());
}

}  // namespace certlp::detail::barrier
