#include "exact/linear_system.h"

#include "exact/lifting.h"

namespace certlp::detail::exact {

struct LinearSystem::Solving {
  bool transposed;
  const Workers& workers;
  std::vector<ExactSum> rhs;
  std::vector<Fraction> x;
};

LinearSystem::LinearSystem(Matrix columns) : columns_(std::move(columns)) {
  columns_.transpose_into(rows_, columns_.lines());
}

std::optional<LinearSystem> LinearSystem::factorize(Matrix columns, int primes,
                                                    const Workers& workers) {
  LinearSystem system(std::move(columns));
  std::optional<BlockOrder> order = block_order({system.rows_.start, system.rows_.index},
                                                {system.columns_.start, system.columns_.index});
  if (!order) return std::nullopt;
  system.order_ = std::move(*order);
  system.blocks_.resize(system.order_.blocks());
  system.place_of_row_.resize(system.rows_.lines());
  for (int k = 0; k < system.rows_.lines(); ++k) system.place_of_row_[system.order_.row[k]] = k;
  std::vector<int> larger;
  for (int block = 0; block < system.order_.blocks(); ++block) {
    if (system.size_of(block) > 1) larger.push_back(block);
  }
  std::atomic<bool> is_regular = true;
  const auto factorize_one = [&](int k) {
    if (is_regular && !system.factorize_block(larger[k], primes, workers.control()))
      is_regular = false;
  };
  workers.for_each(static_cast<int>(larger.size()), factorize_one, system.has_large(larger));
  if (!is_regular) return std::nullopt;
  return system;
}

bool LinearSystem::has_large(std::span<const int> blocks) const {
  constexpr int kLarge = 200;
  return std::ranges::any_of(blocks, [this](int block) { return size_of(block) >= kLarge; });
}

bool LinearSystem::factorize_block(int block, int primes, const Control& control) {
  const int first = order_.start[block];
  const int size = size_of(block);
  simplex::SparseMatrix<Rational> integers;
  std::vector<Rational> row_scale(size, 1);
  for (int k = 0; k < size; ++k) {
    const int j = order_.column[first + k];
    for (int at = columns_.start[j]; at < columns_.start[j + 1]; ++at) {
      const int i = place_of_row_[columns_.index[at]] - first;
      if (i >= size) continue;
      integers.add(i, *columns_.value[at]);
      row_scale[i] *= (row_scale[i] * integers.value.back()).denominator();
    }
    integers.close_line();
  }
  for (int at = 0; at < integers.entries(); ++at)
    integers.value[at] *= row_scale[integers.index[at]];
  for (int prime = 0; prime < primes; ++prime) {
    control.poll();
    if (auto systems = factorize_modulo(PrimeField(prime), integers, control)) {
      blocks_[block] = std::make_unique<Block>(Block{std::move(row_scale), std::move(*systems)});
      return true;
    }
  }
  return false;
}

// With S the row scales, B x = b is (S B) x = S b, and B'y = c is (S B)' z = c with y = S z.
void LinearSystem::lift_block(int block, std::size_t reduced_limbs, Solving& solving) const {
  const bool transposed = solving.transposed;
  const Block& factors = *blocks_[block];
  const int first = order_.start[block];
  const int size = size_of(block);
  std::vector<mpz_class> numerators(size);
  std::vector<mpz_class> denominators(size);
  const auto scale = [&](int k) {
    mpz_mul(numerators[k].get_mpz_t(), numerators[k].get_mpz_t(),
            GmpView(factors.row_scale[k]).numerator());
  };
  mpz_class common = 1;
  bool is_zero = true;
  for (int k = 0; k < size; ++k) {
    const ExactSum& sum = solving.rhs[(transposed ? order_.column : order_.row)[first + k]];
    if (sum.sign() == 0) continue;
    is_zero = false;
    sum.get(numerators[k], denominators[k]);
    if (!transposed) scale(k);
    include_in_multiple(common, denominators[k].get_mpz_t());
  }
  if (is_zero) return;
  for (int k = 0; k < size; ++k) {
    if (numerators[k] != 0) numerators[k] *= common / denominators[k];
  }
  common *= lift(factors.systems[transposed ? 1 : 0], numerators, solving.workers);

  for (int k = 0; k < size && transposed; ++k) scale(k);
  if (is_worth_reducing(common, reduced_limbs)) {
    remove_common_factor(numerators, common, solving.workers);
    reduced_limbs = mpz_size(common.get_mpz_t());
  }
  solving.workers.for_each(size, [&](int k) {
    solving.x[(transposed ? order_.row : order_.column)[first + k]] =
        Fraction(std::move(numerators[k]), common, reduced_limbs);
  });
}

// The blocks in groups, each of which depends only on earlier groups.
simplex::SparseMatrix<char> LinearSystem::waves(bool transposed) const {
  const Matrix& equations = transposed ? columns_ : rows_;
  const std::vector<int>& equation_at = transposed ? order_.column : order_.row;
  const std::vector<int>& unknown_at = transposed ? order_.row : order_.column;
  std::vector<int> wave_after(equations.lines());  // By unknown; 0 until it has a wave.
  simplex::SparseMatrix<char> wave_of;
  wave_of.start.resize(order_.blocks() + 1);
  std::iota(wave_of.start.begin(), wave_of.start.end(), 0);
  wave_of.index.resize(order_.blocks());
  wave_of.value.resize(order_.blocks());
  int waves = 0;
  for (int count = 0; count < order_.blocks(); ++count) {
    const int block = transposed ? order_.blocks() - 1 - count : count;
    int& wave = wave_of.index[block];
    for (int k = order_.start[block]; k < order_.start[block + 1]; ++k) {
      for (int at = equations.start[equation_at[k]]; at < equations.start[equation_at[k] + 1]; ++at)
        wave = std::max(wave, wave_after[equations.index[at]]);
    }
    for (int k = order_.start[block]; k < order_.start[block + 1]; ++k)
      wave_after[unknown_at[k]] = wave + 1;
    waves = std::max(waves, wave + 1);
  }
  simplex::SparseMatrix<char> result;
  wave_of.transpose_into(result, waves);
  return result;
}

void LinearSystem::solve_block(int block, Solving& solving) const {
  const Matrix& equations = solving.transposed ? columns_ : rows_;
  const std::vector<int>& equation_at = solving.transposed ? order_.column : order_.row;
  const std::vector<int>& unknown_at = solving.transposed ? order_.row : order_.column;
  const int first = order_.start[block];
  const Rational* pivot = nullptr;
  std::size_t reduced_limbs = 0;
  // The block's own unknowns are still zero.
  for (int k = first; k < order_.start[block + 1]; ++k) {
    if ((k - first) % 64 == 63) solving.workers.control().poll();
    const int i = equation_at[k];
    Combination rest(solving.rhs[i]);
    for (int at = equations.start[i]; at < equations.start[i + 1]; ++at) {
      const Fraction& known = solving.x[equations.index[at]];
      if (equations.index[at] == unknown_at[k]) pivot = equations.value[at];
      if (known.is_zero()) continue;
      rest.add(-*equations.value[at], known);
      reduced_limbs = std::max(reduced_limbs, known.reduced_limbs());
    }
    rest.finish();
  }
  if (blocks_[block]) {
    lift_block(block, reduced_limbs, solving);
  } else if (pivot != nullptr) {
    solving.x[unknown_at[first]] =
        Fraction::quotient(solving.rhs[equation_at[first]], *pivot, reduced_limbs);
  }
  for (int k = first; k < order_.start[block + 1]; ++k) solving.rhs[equation_at[k]] = {};
}

std::vector<Fraction> LinearSystem::solve(std::vector<ExactSum> rhs, bool transposed,
                                          const Workers& workers) const {
  Solving solving{transposed, workers, std::move(rhs), std::vector<Fraction>(rows_.lines())};
  const simplex::SparseMatrix<char> groups = waves(transposed);
  for (int wave = 0; wave < groups.lines(); ++wave) {
    if (wave % 16 == 15) workers.control().poll();
    const std::span<const int> blocks = Pattern{groups.start, groups.index}[wave];
    workers.for_each(
        groups.length(wave), [&](int k) { solve_block(blocks[k], solving); }, has_large(blocks));
  }
  return std::move(solving.x);
}

}  // namespace certlp::detail::exact
