#include "barrier/kernels.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace certlp::detail::barrier {
namespace {

// A tile of kVectors * kLanes rows and kWidth columns has its sums in registers (Goto and van de
// Geijn, 2008). Everything is inlined, and so compiled for the instructions of its caller.
template <int kLanes, int kVectors, int kWidth>
struct Tiled {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from a dependent alias.
  typedef double Lanes __attribute__((vector_size(8 * kLanes), aligned(8), may_alias));
  static constexpr int kHeight = kLanes * kVectors;

  // Copies kCount rows from `first` on, column after column; those past `end` as zeros.
  template <int kCount>
  [[gnu::always_inline]] static void pack(const Block& source, int first, int end, double* packed) {
    for (int k = 0; k < source.columns; ++k, packed += kCount) {
      const double* from = source.column(k) + first;
      if (first + kCount <= end) {
        std::memcpy(packed, from, sizeof(double) * kCount);
      } else {
        for (int i = 0; i < kCount; ++i) packed[i] = first + i < end ? from[i] : 0;
      }
    }
  }

  // Asks for a tile's height of numbers, which will be needed soon.
  [[gnu::always_inline]] static void fetch(const double* first) {
    for (int i = 0; i < kHeight + 7; i += 8) __builtin_prefetch(first + i, 0, 2);
  }

  [[gnu::always_inline]] static void subtract_tile(const Update& update, int row, int column,
                                                   const double* left, const double* right) {
    Lanes sum[kWidth][kVectors] = {};
    for (int j = column; j < std::min(column + kWidth, update.width); ++j)
      fetch(update.target.column(update.place[j]) + update.place[row]);
    for (int k = 0; k < update.source.columns; ++k, left += kHeight, right += kWidth) {
#pragma GCC unroll 8
      for (int j = 0; j < kWidth; ++j) {
#pragma GCC unroll 4
        for (int v = 0; v < kVectors; ++v)
          sum[j][v] += reinterpret_cast<const Lanes*>(left)[v] * right[j];
      }
    }
    const int height = std::min(kHeight, update.source.rows - row);
    const int* place = update.place + row;
    const bool is_contiguous = height == kHeight && place[kHeight - 1] - place[0] == kHeight - 1;
#pragma GCC unroll 8
    for (int j = 0; j < kWidth; ++j) {
      if (column + j >= update.width) break;
      double* target = update.target.column(update.place[column + j]);
      if (is_contiguous) {
#pragma GCC unroll 4
        for (int v = 0; v < kVectors; ++v)
          reinterpret_cast<Lanes*>(target + place[0])[v] -= sum[j][v];
        continue;
      }
      std::array<double, kHeight> spilled;
#pragma GCC unroll 4
      for (int v = 0; v < kVectors; ++v) reinterpret_cast<Lanes*>(spilled.data())[v] = sum[j][v];
      for (int i = 0; i < height; ++i) target[place[i]] -= spilled[i];
    }
  }

  // For a source so small that packing it would cost more than the products.
  [[gnu::always_inline]] static void subtract_directly(const Update& update) {
    for (int j = 0; j < update.width; ++j) {
      double* target = update.target.column(update.place[j]);
      for (int k = 0; k < update.source.columns; ++k) {
        const double* from = update.source.column(k);
        const double factor = from[j] * update.weight[k];
        for (int i = j; i < update.source.rows; ++i) target[update.place[i]] -= from[i] * factor;
      }
    }
  }

  [[gnu::always_inline]] static void subtract_products(const Update& update,
                                                       std::vector<double>& scratch) {
    const Block& source = update.source;
    const long depth = source.columns;
    if (depth * update.width <= 4 || depth == 1) return subtract_directly(update);
    scratch.resize(
        std::max<std::size_t>(scratch.size(), depth * (kHeight + update.width + kWidth) + 8));
    double* left = scratch.data() + -reinterpret_cast<std::uintptr_t>(scratch.data()) % 64 / 8;
    double* right = left + depth * kHeight;
    for (int column = 0; column < update.width; column += kWidth) {
      double* packed = right + depth * column;
      pack<kWidth>(source, column, update.width, packed);
      for (int k = 0; k < depth; ++k) {
        for (int j = 0; j < kWidth; ++j) packed[k * kWidth + j] *= update.weight[k];
      }
    }
    for (int row = 0; row < source.rows; row += kHeight) {
      pack<kHeight>(source, row, source.rows, left);
      // The next rows come from memory a few columns at a time, behind the arithmetic.
      const int width = std::min(update.width, row + kHeight);
      const int per_tile = source.columns * kWidth / width + 1;
      for (int column = 0, k = 0; column < width; column += kWidth) {
        for (const int end = std::min(k + per_tile, source.columns); k < end; ++k)
          fetch(source.column(k) + row + kHeight);
        subtract_tile(update, row, column, left, right + depth * column);
      }
    }
  }

  // Four columns at a time, so that y is read a quarter as often.
  [[gnu::always_inline]] static void subtract_times(const Block& block, const double* x,
                                                    double* __restrict y) {
    int j = 0;
    for (; j + 4 <= block.columns; j += 4) {
      const std::array a{block.column(j), block.column(j + 1), block.column(j + 2),
                         block.column(j + 3)};
      const std::array factor{x[j], x[j + 1], x[j + 2], x[j + 3]};
      for (int i = 0; i < block.rows; ++i)
        y[i] -=
            a[0][i] * factor[0] + a[1][i] * factor[1] + a[2][i] * factor[2] + a[3][i] * factor[3];
    }
    for (; j < block.columns; ++j) {
      const double* a = block.column(j);
      const double factor = x[j];
      for (int i = 0; i < block.rows; ++i) y[i] -= a[i] * factor;
    }
  }

  template <int kCount>
  [[gnu::always_inline]] static void subtract_dots(const Block& block, int first, const double* y,
                                                   double* x) {
    Lanes sums[kCount] = {};
    const int whole = block.rows / kLanes * kLanes;
    for (int i = 0; i < whole; i += kLanes) {
      for (int j = 0; j < kCount; ++j) {
        sums[j] += *reinterpret_cast<const Lanes*>(block.column(first + j) + i) *
                   *reinterpret_cast<const Lanes*>(y + i);
      }
    }
    for (int j = 0; j < kCount; ++j) {
      std::array<double, kLanes> lanes;
      std::memcpy(lanes.data(), &sums[j], sizeof lanes);
      for (int half = kLanes / 2; half > 0; half /= 2) {
        for (int i = 0; i < half; ++i) lanes[i] += lanes[half + i];
      }
      for (int i = whole; i < block.rows; ++i) lanes[0] += block.column(first + j)[i] * y[i];
      x[first + j] -= lanes[0];
    }
  }

  [[gnu::always_inline]] static void subtract_transposed_times(const Block& block, const double* y,
                                                               double* x) {
    int j = 0;
    for (; j + 4 <= block.columns; j += 4) subtract_dots<4>(block, j, y, x);
    for (; j < block.columns; ++j) subtract_dots<1>(block, j, y, x);
  }
};

// An attribute cannot be a template's argument, hence a macro.
#define CERTLP_KERNELS(Name, target, ...)                                                 \
  struct Name {                                                                           \
    using Tiles = Tiled<__VA_ARGS__>;                                                     \
    target static void products(const Update& update, std::vector<double>& scratch) {     \
      Tiles::subtract_products(update, scratch);                                          \
    }                                                                                     \
    target static void times(const Block& block, const double* x, double* y) {            \
      Tiles::subtract_times(block, x, y);                                                 \
    }                                                                                     \
    target static void transposed_times(const Block& block, const double* y, double* x) { \
      Tiles::subtract_transposed_times(block, y, x);                                      \
    }                                                                                     \
    static constexpr Kernels kKernels{#Name, products, times, transposed_times};          \
  }

// NOLINTBEGIN(bugprone-macro-parentheses)
CERTLP_KERNELS(Portable, , 2, 2, 4);
#ifdef __x86_64__
CERTLP_KERNELS(Avx2, [[gnu::target("avx2,fma")]], 4, 3, 4);
CERTLP_KERNELS(Avx512, [[gnu::target("avx512f,fma")]], 8, 3, 8);
#endif
// NOLINTEND(bugprone-macro-parentheses)

std::vector<Kernels> supported_kernels() {
  std::vector<Kernels> kernels;
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx512f")) kernels.push_back(Avx512::kKernels);
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    kernels.push_back(Avx2::kKernels);
#endif
  kernels.push_back(Portable::kKernels);
  return kernels;
}

}  // namespace

std::span<const Kernels> available_kernels() {
  static const std::vector<Kernels> kernels = supported_kernels();
  return kernels;
}

}  // namespace certlp::detail::barrier
