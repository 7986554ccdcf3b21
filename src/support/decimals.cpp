#include "support/decimals.h"

#include <fmt/core.h>

#include "model/limits.h"
#include "model/number_text.h"

namespace certlp::detail {
namespace {

constexpr std::size_t kLongestWhole = 60;
constexpr int kDigitsInTable = 10;

std::string abbreviated_digits(const std::string& digits) {
  constexpr std::size_t kShown = 12;
  if (digits.size() <= kLongestWhole) return digits;
  return fmt::format("{}...{} ({} digits)", digits.substr(0, kShown),
                     digits.substr(digits.size() - kShown), digits.size());
}

// The nearest integer to size * 10^power.
std::string rounded_digits(const mpq_class& size, long power) {
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, std::abs(power));
  const mpz_class above = power > 0 ? mpz_class(size.get_num() * scale) : size.get_num();
  const mpz_class below = power < 0 ? mpz_class(size.get_den() * scale) : size.get_den();
  mpz_class whole = above / below;
  const int half = cmp(2 * (above - whole * below), below);
  if (half > 0 || (half == 0 && whole % 2 != 0)) ++whole;
  return whole.get_str();
}

// Whether the quotient in lowest terms could fit machine words. Then the gcd is nearly as long as
// either number, and Euclid's algorithm ends before its remainders have lost two words.
bool may_be_small(const Rational& value, const Rational& divisor) {
  mpz_class a = value.to_mpq().get_num() * divisor.to_mpq().get_den();
  mpz_class b = value.to_mpq().get_den() * divisor.to_mpq().get_num();
  const std::size_t limbs = std::max(mpz_size(a.get_mpz_t()), mpz_size(b.get_mpz_t()));
  while (b != 0 && mpz_size(b.get_mpz_t()) + 2 > limbs) {
    a %= b;
    a.swap(b);
  }
  return b == 0;
}

}  // namespace

void require_decimal_digits(int digits) {
  if (digits < 1) throw Error("a decimal must have at least one digit");
  require_digits(digits);
}

std::string decimal_text(const Rational& value, int digits) {
  return decimal_text(value, 1, digits);
}

std::string decimal_text(const Rational& value, const Rational& divisor, int digits) {
  if (value.is_zero()) return "0";
  // Not in lowest terms, which would cost more than all the rest.
  mpq_class size = abs(value.to_mpq());
  mpz_mul(size.get_num_mpz_t(), size.get_num_mpz_t(), GmpView(divisor).denominator());
  mpz_mul(size.get_den_mpz_t(), size.get_den_mpz_t(), GmpView(divisor).numerator());
  // The exponent of the leading digit, starting from one that is certainly not too large.
  auto exponent = static_cast<long>(mpz_sizeinbase(size.get_num_mpz_t(), 10) -
                                    mpz_sizeinbase(size.get_den_mpz_t(), 10)) -
                  2;
  std::string text = rounded_digits(size, digits - 1 - exponent);
  while (std::ssize(text) > digits) text = rounded_digits(size, digits - 1 - ++exponent);
  text.erase(text.find_last_not_of('0') + 1);

  const bool is_plain = exponent >= -5 && exponent < digits;
  if (is_plain && exponent < 0) text.insert(0, -exponent, '0');
  const std::size_t whole_digits = is_plain && exponent > 0 ? exponent + 1 : 1;
  if (text.size() > whole_digits) {
    text.insert(whole_digits, ".");
  } else {
    text.resize(whole_digits, '0');
  }
  return (value.sign() < 0 ? "-" : "") + text + (is_plain ? "" : fmt::format("e{}", exponent));
}

std::string abbreviated_text(const Rational& value) {
  const std::string text = value.abs().to_string();
  const std::size_t slash = text.find('/');
  std::string above = (value.sign() < 0 ? "-" : "") + abbreviated_digits(text.substr(0, slash));
  if (slash == std::string::npos) return above;
  return above + (text.size() > kLongestWhole ? " / " : "/") +
         abbreviated_digits(text.substr(slash + 1));
}

std::string text_with_decimal(const Rational& value) {
  constexpr int kDigits = 15;
  std::string exact = abbreviated_text(value);
  const std::string decimal = decimal_text(value, kDigits);
  if (decimal == exact) return exact;
  const bool is_exact = value.is_small() && parse_number(decimal) == value;
  return fmt::format("{} {} {}", exact, is_exact ? "=" : "~", decimal);
}

std::string amount_text(const Rational& difference) {
  const Rational size = difference.abs();
  return size.is_small() && size.to_string().size() <= 9 ? size.to_string() : decimal_text(size, 3);
}

std::string short_quotient_text(const Rational& value, const Rational& divisor) {
  if (may_be_small(value, divisor)) return short_text(value / divisor);
  return '~' + decimal_text(value, divisor, kDigitsInTable);
}

std::string short_text(const Rational& value) {
  constexpr std::size_t kLongestInTable = 20;
  if (value.is_small() && value.to_string().size() <= kLongestInTable) return value.to_string();
  return '~' + decimal_text(value, kDigitsInTable);
}

}  // namespace certlp::detail
