#include "integer/proof/multipliers.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace certlp::detail::integer {
namespace {

constexpr double kLargestExact = 0x1p52;
constexpr double kLargestWeight = 0x1p120;

// By continued fractions; 0 if the denominator would exceed `most`.
std::int64_t denominator_of(double value, double tolerance, std::int64_t most) {
  double previous = 0;
  double current = 1;
  double rest = value - std::floor(value);
  while (std::abs(value * current - std::round(value * current)) > tolerance * current) {
    const double whole = std::floor(1 / rest);
    rest = 1 / rest - whole;
    previous = std::exchange(current, whole * current + previous);
    if (!(current <= static_cast<double>(most))) return 0;
  }
  return static_cast<std::int64_t>(current);
}

Multipliers over(std::span<const RoundedTerm> values, double scale, Rational divisor) {
  Multipliers result{{}, std::move(divisor)};
  for (const RoundedTerm& term : values) {
    const double weight = std::round(term.value * scale);
    if (weight != 0 && std::abs(weight) < kLargestWeight)
      result.rows.push_back({term.index, Rational::fraction(static_cast<Int128>(weight), 1)});
  }
  return result;
}

}  // namespace

std::int64_t small_denominator(std::span<const RoundedTerm> values, std::int64_t most) {
  std::int64_t common = 1;
  for (const RoundedTerm& term : values) {
    const double scaled = term.value * static_cast<double>(common);
    if (!(std::abs(scaled) < 1e11)) return 0;
    const double tolerance = 1e-12 * std::abs(scaled) + 1e-11 * static_cast<double>(common);
    common *= denominator_of(scaled, tolerance, most / common);
    if (common == 0) return 0;
  }
  return common;
}

std::optional<Multipliers> recognised(std::span<const RoundedTerm> values) {
  const std::int64_t denominator = small_denominator(values, 100000);
  if (denominator == 0) return std::nullopt;
  return over(values, static_cast<double>(denominator), denominator);
}

Multipliers on_grid(std::span<const RoundedTerm> values, double error, int extra_bits) {
  double largest = 1e-100;
  for (const RoundedTerm& term : values) largest = std::max(largest, std::abs(term.value));
  const double grid = std::clamp(error, std::ldexp(largest / kLargestExact, -extra_bits), largest);
  const int exponent = std::isfinite(grid) ? -std::ilogb(grid) - 1 : 0;
  // A whole divisor keeps all sums in integers.
  if (exponent < 0 && largest < kLargestExact) return over(values, 1, 1);
  return over(values, std::ldexp(1, exponent), power_of_two(exponent));
}

}  // namespace certlp::detail::integer
