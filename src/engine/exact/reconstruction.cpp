#include "exact/reconstruction.h"

#include <bit>
#include <cstdint>
#include <utility>
#include <variant>
#include <vector>

#include "exact/prime_field.h"

namespace certlp::detail::exact {
namespace {

// (x, y) becomes (a x + b y, c x + d y).
struct EuclidSteps {
  std::int64_t a = 1;
  std::int64_t b = 0;
  std::int64_t c = 0;
  std::int64_t d = 1;

  void apply(mpz_class& x, mpz_class& y, mpz_class& scratch) const {
    const auto add_product = [](mpz_class& sum, const mpz_class& z, std::int64_t factor) {
      (factor < 0 ? mpz_submul_ui : mpz_addmul_ui)(sum.get_mpz_t(), z.get_mpz_t(),
                                                   std::abs(factor));
    };
    scratch = x * c;
    add_product(scratch, y, d);
    x *= a;
    add_product(x, y, b);
    y.swap(scratch);
  }
};

DoubleWord leading_bits(const mpz_class& value, long shift, mpz_class& scratch) {
  scratch = value >> shift;
  return DoubleWord{mpz_getlimbn(scratch.get_mpz_t(), 1)} << 64 |
         mpz_getlimbn(scratch.get_mpz_t(), 0);
}

// Of x < 2^124 by y > x / 2^32, with one division of words.
std::int64_t short_quotient(DoubleWord x, DoubleWord y) {
  const auto shift = std::bit_width(static_cast<Word>(x >> 63));
  Word quotient =
      static_cast<Word>(x >> shift) / (static_cast<Word>(y >> shift) + (shift > 0 ? 1 : 0));
  for (DoubleWord rest = x - quotient * y; rest >= y; rest -= y) ++quotient;
  return static_cast<std::int64_t>(quotient);
}

// The steps that the leading two words decide for certain (Jebelean, 1995). They never include a
// quotient of more than 32 bits.
EuclidSteps leading_steps(const mpz_class& larger, const mpz_class& smaller, mpz_class& scratch) {
  const long shift = std::max(bit_length(larger) - 124, 0L);
  DoubleWord x = leading_bits(larger, shift, scratch);
  DoubleWord y = leading_bits(smaller, shift, scratch);
  const DoubleWord least = x >> 62;  // A factor is at most the first x over y.
  EuclidSteps steps;
  while (y > least && x >> 32 < y) {
    const std::int64_t quotient = short_quotient(x, y);
    const EuclidSteps next{steps.c, steps.d, steps.a - quotient * steps.c,
                           steps.b - quotient * steps.d};
    const DoubleWord rest = x - static_cast<Word>(quotient) * y;
    const auto size = static_cast<Word>(std::max(std::abs(next.c), std::abs(next.d)));
    if (rest < size || y - rest < 2 * DoubleWord{size}) break;
    steps = next;
    x = std::exchange(y, rest);
  }
  return steps;
}

}  // namespace

bool reconstruct(const mpz_class& residue, const mpz_class& modulus, long margin,
                 mpz_class& numerator, mpz_class& denominator, const Control& control) {
  // Most tries fail, so the steps are only noted, and the denominator is made from them at the end.
  std::vector<std::variant<EuclidSteps, mpz_class>> history;
  mpz_class larger = modulus;
  mpz_class scratch;
  numerator = residue;
  while (bit_length(larger) - bit_length(numerator) <= margin) {
    if (numerator == 0 || bit_length(larger) <= margin) return false;
    if (history.size() % 256 == 255) control.poll([] { return "reconstructing a fraction"; });
    if (const EuclidSteps steps = leading_steps(larger, numerator, scratch); steps.b != 0) {
      steps.apply(larger, numerator, scratch);
      history.emplace_back(steps);
      continue;
    }
    mpz_tdiv_qr(scratch.get_mpz_t(), larger.get_mpz_t(), larger.get_mpz_t(), numerator.get_mpz_t());
    larger.swap(numerator);
    history.emplace_back(scratch);
  }
  // The same steps keep larger = previous * residue and numerator = denominator * residue.
  mpz_class previous = 0;
  denominator = 1;
  for (const auto& step : history) {
    if (const auto* steps = std::get_if<EuclidSteps>(&step)) {
      steps->apply(previous, denominator, scratch);
    } else {
      previous -= std::get<mpz_class>(step) * denominator;
      previous.swap(denominator);
    }
    if ((&step - history.data()) % 256 == 255) control.poll();
  }
  if (denominator < 0) {
    numerator = -numerator;
    denominator = -denominator;
  }
  return true;
}

}  // namespace certlp::detail::exact
