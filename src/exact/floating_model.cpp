#include "exact/floating_model.h"

#include "exact/exact_basis.h"

namespace certlp::detail::exact {
namespace {

void round_into(double& result, const Rational& value) {
  result = to_double(value);
}

void round_into(simplex::BigFloat& result, const Rational& value) {
  mpfr_set_q(result.get(), GmpView(value).get(), MPFR_RNDN);
}

bool fits_double(const Rational& value) {
  if (value.is_small()) return true;
  const double size = std::abs(to_double(value));
  return 1e-100 < size && size < 1e100;
}

}  // namespace

double to_double(const mpz_class& numerator, const mpz_class& denominator, long exponent) {
  long above = 0;
  long below = 0;
  const double ratio = mpz_get_d_2exp(&above, numerator.get_mpz_t()) /
                       mpz_get_d_2exp(&below, denominator.get_mpz_t());
  return std::ldexp(ratio, static_cast<int>(std::clamp(exponent + above - below, -5000L, 5000L)));
}

double to_double(const Rational& value, long exponent) {
  if (value.is_small() && exponent == 0) {
    return static_cast<double>(value.small_numerator()) /
           static_cast<double>(value.small_denominator());
  }
  const mpq_class exact = value.to_mpq();
  return to_double(exact.get_num(), exact.get_den(), exponent);
}

double to_double(const ExactSum& sum, const Rational& denominator) {
  if (sum.sign() == 0) return 0;
  thread_local mpz_class above;
  thread_local mpz_class below;
  sum.get(above, below);
  const GmpView view(denominator);
  if (!denominator.is_integer()) mpz_mul(above.get_mpz_t(), above.get_mpz_t(), view.denominator());
  mpz_mul(below.get_mpz_t(), below.get_mpz_t(), view.numerator());
  return to_double(above, below, 0);
}

bool fits_doubles(const Model& model) {
  const auto fits = [](const Interval& sides) {
    return (!sides.lower || fits_double(*sides.lower)) &&
           (!sides.upper || fits_double(*sides.upper));
  };
  return std::ranges::all_of(model.rows, fits) &&
         std::ranges::all_of(model.columns, [&](const Column& column) {
           return fits_double(column.cost) && fits(column.bounds) &&
                  std::ranges::all_of(column.entries, fits_double, &Entry::value);
         });
}

template <class Real>
simplex::Lp<Real> rounded_lp(const Model& model) {
  const int variables = model.column_count() + model.row_count();
  simplex::Lp<Real> lp;
  lp.rows = model.row_count();
  lp.cost.resize(variables);
  lp.lower.resize(variables, -simplex::kInfinity);
  lp.upper.resize(variables, simplex::kInfinity);
  for (int v = 0; v < variables; ++v) {
    const Interval& sides = sides_of(model, v);
    if (sides.lower) round_into(lp.lower[v], *sides.lower);
    if (sides.upper) round_into(lp.upper[v], *sides.upper);
    lp.upper[v] = std::max(lp.upper[v], lp.lower[v]);
  }
  int entries = lp.rows;
  for (const Column& column : model.columns) entries += static_cast<int>(column.entries.size());
  lp.matrix.reserve(variables, entries);
  Real value = 0;
  for (int j = 0; j < model.column_count(); ++j) {
    round_into(value, model.columns[j].cost);
    lp.cost[j] = value * model.sense();
    for (const Entry& entry : model.columns[j].entries) {
      round_into(value, entry.value);
      lp.matrix.add(entry.index, value);
    }
    lp.matrix.close_line();
  }
  return lp;
}

template simplex::Lp<double> rounded_lp(const Model&);
template simplex::Lp<simplex::BigFloat> rounded_lp(const Model&);

}  // namespace certlp::detail::exact
