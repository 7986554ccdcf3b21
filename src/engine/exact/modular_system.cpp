#include "exact/modular_system.h"

#include <bit>

#include "simplex/markowitz.h"

namespace certlp::detail::exact {
namespace {

using simplex::SparseMatrix;

Word residue_of(const Rational& integer, Word prime) {
  return mpz_fdiv_ui(GmpView(integer).numerator(), prime);
}

Int128 to_int128(const Rational& integer) {
  if (integer.is_small()) return integer.small_numerator();
  const GmpView view(integer);
  const DoubleWord size =
      DoubleWord{mpz_getlimbn(view.numerator(), 1)} << 64 | mpz_getlimbn(view.numerator(), 0);
  return static_cast<Int128>(size) * integer.sign();
}

// The transpose of M in the order of elimination, by rows; transposed again it is M.
template <class Value, class Convert>
void arrange(const SparseMatrix<Rational>& columns, const simplex::LuFactors<Word>& lu,
             SparseMatrix<Value>& plain, SparseMatrix<Value>& transpose, const Convert& convert) {
  transpose.reserve(columns.lines(), columns.entries());
  for (const int j : lu.column) {
    for (int k = columns.start[j]; k < columns.start[j + 1]; ++k) {
      transpose.add(lu.step_of_row[columns.index[k]], convert(columns.value[k]));
    }
    transpose.close_line();
  }
  transpose.transpose_into(plain, columns.lines());
}

}  // namespace

mpz_srcptr ModularSystem::entry(int at, GmpInteger& scratch) const {
  if (!is_narrow()) return wide.value[at].get_mpz_t();
  const Int128 value = narrow.value[at];
  const auto size = static_cast<DoubleWord>(value < 0 ? -value : value);
  scratch.limbs = {static_cast<Word>(size), static_cast<Word>(size >> 64)};
  return mpz_roinit_n(&scratch.view, scratch.limbs.data(), value < 0 ? -2 : 2);
}

void ModularSystem::solve(Word* x) const {
  const PrimeField local = field;  // A local copy cannot alias x.
  const auto eliminate = [&](const SparseMatrix<Word>& factor, int k, bool divides) {
    const int* index = factor.index.data();
    const Word* value = factor.value.data();
    const Word known = local.sum(factor.start[k], factor.start[k + 1],
                                 [&](int at) { return DoubleWord{value[at]} * x[index[at]]; });
    const Word rest = local.difference(x[k], known);
    x[k] = divides ? local.product(rest, inverse_pivot[k]) : rest;
  };
  for (int k = 0; k < size(); ++k) eliminate(first, k, is_transpose);
  for (int k = size() - 1; k >= 0; --k) eliminate(second, k, !is_transpose);
}

std::optional<std::array<ModularSystem, 2>> factorize_modulo(const PrimeField& field,
                                                             const SparseMatrix<Rational>& columns,
                                                             const Control& control) {
  const int size = columns.lines();
  SparseMatrix<Word> residues;
  residues.reserve(size, columns.entries());
  std::size_t entry_bits = 0;
  for (int j = 0; j < size; ++j) {
    for (int k = columns.start[j]; k < columns.start[j + 1]; ++k) {
      entry_bits = std::max(entry_bits, mpz_sizeinbase(GmpView(columns.value[k]).numerator(), 2));
      const Word residue = residue_of(columns.value[k], field.prime());
      if (residue != 0) residues.add(columns.index[k], field.from_residue(residue));
    }
    residues.close_line();
  }
  std::vector<int> all(size);
  std::iota(all.begin(), all.end(), 0);
  simplex::LuFactors<Word> lu;
  simplex::Markowitz<PrimeField>().factorize(field, residues, all, control, lu);
  if (lu.rank() < size) return std::nullopt;

  ModularSystem plain{field, lu.row, lu.column, {}, {}, 0, {}, {}, lu.inverse_pivot, false};
  ModularSystem transpose{field, lu.column, lu.row, {}, {}, 0, {}, {}, lu.inverse_pivot, true};
  plain.row_sum_bits = transpose.row_sum_bits =
      static_cast<long>(entry_bits + std::bit_width(static_cast<unsigned>(size)));
  if (plain.row_sum_bits <= 120) {
    arrange(columns, lu, plain.narrow, transpose.narrow, to_int128);
  } else {
    arrange(columns, lu, plain.wide, transpose.wide,
            [](const Rational& integer) { return mpz_class(GmpView(integer).numerator()); });
  }
  lu.lower.transpose_into(plain.first, size);
  lu.upper.transpose_into(plain.second, size);
  transpose.first = std::move(lu.upper);
  transpose.second = std::move(lu.lower);
  return std::array{std::move(plain), std::move(transpose)};
}

}  // namespace certlp::detail::exact
