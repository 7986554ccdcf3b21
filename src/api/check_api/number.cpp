#include <charconv>
#include <cmath>
#include <ostream>

#include "certlp/gmp.h"
#include "check_api/access.h"
#include "model/limits.h"
#include "support/decimals.h"
#include "support/doubles.h"

namespace certlp {

using detail::Access;
using detail::Rational;

Number::Number(long long numerator, long long denominator)
    : Number(Number(numerator) / Number(denominator)) {}

Number::Number(std::string_view text) : Number(Access::number(detail::require_number(text))) {}

Number Number::from_integer(std::uint64_t bits, bool is_signed) {
  static const Number zero = Access::number(0);
  if (bits == 0) return zero;
  return Access::number(is_signed ? Rational(static_cast<std::int64_t>(bits))
                                  : Rational::fraction(detail::Int128{bits}, 1));
}

Number Number::from_double(double value) {
  if (!std::isfinite(value)) throw Error("Number::from_double: the value is not finite");
  return Access::number(Rational(mpq_class(value)));
}

Number Number::from_decimal(double value) {
  constexpr double kLargestExactInteger = 0x1p53;
  if (!std::isfinite(value)) throw Error("Number::from_decimal: the value is not finite");
  if (std::abs(value) <= kLargestExactInteger && value == std::trunc(value))
    return static_cast<std::int64_t>(value);
  std::array<char, 32> digits{};
  const char* end =
      std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific).ptr;
  return Number(std::string_view(digits.data(), end));
}

Number from_gmp(const mpq_class& value) {
  if (value.get_den() == 0) throw Error("from_gmp: the denominator is 0");
  return Access::number(Rational::fraction(value.get_num(), value.get_den()));
}

mpq_class to_gmp(const Number& number) {
  return Access::of(number).to_mpq();
}

std::string Number::str() const {
  return value_->to_string();
}

std::string Number::decimal(int digits) const {
  detail::require_decimal_digits(digits);
  return detail::decimal_text(*value_, digits);
}

std::string Number::brief() const {
  return detail::short_text(*value_);
}

std::int64_t Number::to_integer() const {
  if (is_integer() && value_->is_small()) return value_->small_numerator();
  if (*this == INT64_MIN) return INT64_MIN;
  throw Error(fmt::format("Number::to_integer: {} is not a 64-bit integer", brief()));
}

bool Number::is_integer() const {
  return value_->is_integer();
}

Number Number::numerator() const {
  return Access::number(value_->is_small() ? Rational(value_->small_numerator())
                                           : Rational(value_->to_mpq().get_num()));
}

Number Number::denominator() const {
  return Access::number(value_->denominator());
}

double Number::to_double() const {
  // A quotient of two integers that doubles hold exactly is correctly rounded.
  constexpr std::int64_t kExact = std::int64_t{1} << 53;
  if (value_->is_small() && std::abs(value_->small_numerator()) <= kExact &&
      value_->small_denominator() <= kExact) {
    return detail::to_double(*value_);
  }
  try {
    return detail::nearest_double(*value_).to_mpq().get_d();
  } catch (const detail::Malformed&) {
    return value_->sign() * HUGE_VAL;
  }
}

Number operator+(const Number& a, const Number& b) {
  return Access::number(*a.value_ + *b.value_);
}

Number operator-(const Number& a, const Number& b) {
  return Access::number(*a.value_ - *b.value_);
}

Number operator*(const Number& a, const Number& b) {
  return Access::number(*a.value_ * *b.value_);
}

Number operator/(const Number& a, const Number& b) {
  if (b.value_->is_zero()) throw Error("Number: division by zero");
  return Access::number(*a.value_ / *b.value_);
}

Number operator-(const Number& a) {
  return Access::number(-*a.value_);
}

bool operator==(const Number& a, const Number& b) {
  return *a.value_ == *b.value_;
}

std::strong_ordering operator<=>(const Number& a, const Number& b) {
  return *a.value_ <=> *b.value_;
}

std::ostream& operator<<(std::ostream& out, const Number& number) {
  return out << number.str();
}

}  // namespace certlp
