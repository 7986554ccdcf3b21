#include "results/digits.h"

#include "model/number_text.h"

namespace certlp::detail::claims {
namespace {

// 0 for a fraction or a number with an exponent.
int decimals_of(std::string_view text) {
  const std::size_t point = text.find('.');
  if (point == std::string_view::npos || text.find_first_of("eE/") != std::string_view::npos)
    return 0;
  return static_cast<int>(text.size() - point - 1);
}

// The digits of a number such as 3.330e+02; 0 for any other kind.
int mantissa_of(std::string_view text) {
  const std::size_t end = text.find_first_of("eE");
  return end != std::string_view::npos && text.find('.') == 1 ? static_cast<int>(end) - 1 : 0;
}

}  // namespace

Printed printed(std::string_view text, const Digits& digits) {
  const bool is_fixed = digits.fixed > 0 && decimals_of(text) == digits.fixed;
  Printed number = printed(text, is_fixed ? kAsWritten : digits.significant);
  if (digits.finest > 0) number.radius = std::max(number.radius, half_a_unit(-digits.finest));
  if (digits.drops_zeros && !number.radius.is_zero() && !number.value.is_integer()) {
    const Rational half = half_a_unit(-digits.fixed);
    if ((number.value / (half * 2)).is_integer()) number.radius = std::max(number.radius, half);
  }
  return number;
}

void DigitsGuess::see(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  if (number_length(text) == 0 || text.find('/') != std::string_view::npos) return;
  significant_ = std::max(significant_, significant_digits(text));
  fewest_decimals_ = std::min(fewest_decimals_, decimals_of(text));
  most_decimals_ = std::max(most_decimals_, decimals_of(text));
  shortest_mantissa_ = std::min(shortest_mantissa_, mantissa_of(text));
  longest_mantissa_ = std::max(longest_mantissa_, mantissa_of(text));
}

// Short decimals such as 2.5 and 0.25 are more likely exact than rounded.
Digits DigitsGuess::digits() const {
  const bool looks_fixed = most_decimals_ >= (fewest_decimals_ == most_decimals_ ? 2 : 3);
  if (shortest_mantissa_ == longest_mantissa_ && longest_mantissa_ >= 3) return longest_mantissa_;
  Digits digits(significant_, looks_fixed ? most_decimals_ : 0);
  digits.drops_zeros = most_decimals_ >= 4 && most_decimals_ <= 12;  // As round(x, 6) does.
  digits.may_be_hundredths = most_decimals_ == 2 && !looks_fixed;
  return digits;
}

}  // namespace certlp::detail::claims
