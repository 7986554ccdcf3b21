#include "support/lowest_terms.h"

#include <algorithm>
#include <map>

namespace certlp::detail {

mpz_class shared_part(std::span<const mpz_srcptr> numerators, const mpz_class& denominator) {
  mpz_class product = 1;
  for (const mpz_srcptr numerator : numerators) {
    mpz_mul(product.get_mpz_t(), product.get_mpz_t(), numerator);
    product %= denominator;
  }
  return gcd(product, denominator);
}

std::vector<std::string> as_texts(std::span<const Rational> values, const DigitPrinter& printer) {
  std::vector<mpz_srcptr> integers;
  for (const Rational& value : values) {
    if (value.is_small()) continue;
    integers.push_back(GmpView(value).numerator());  // It points into the value, not the view.
    if (!value.is_integer()) integers.push_back(GmpView(value).denominator());
  }
  std::vector<std::string> digits = printer.texts(integers);
  auto next = digits.begin();
  std::vector<std::string> texts;
  texts.reserve(values.size());
  for (const Rational& value : values) {
    texts.push_back(value.is_small() ? value.to_string() : std::move(*next++));
    if (!value.is_small() && !value.is_integer()) texts.back().append("/").append(*next++);
  }
  return texts;
}

std::vector<std::string> in_lowest_terms(std::span<const Rational> values,
                                         const Rational& denominator, const DigitPrinter& printer) {
  if (denominator == 1) return as_texts(values, printer);
  if (denominator.is_small() || !denominator.is_integer()) {
    std::vector<Rational> quotients(values.begin(), values.end());
    for (Rational& quotient : quotients) quotient /= denominator;
    return as_texts(quotients, printer);
  }
  // With n/q in lowest terms, n/(q D) can only cancel g = gcd(n, D).
  const mpz_class whole = denominator.to_mpq().get_num();
  std::vector<mpq_class> fractions(values.size());
  std::vector<mpz_srcptr> nonzeros;
  for (std::size_t k = 0; k < values.size(); ++k) {
    fractions[k] = values[k].to_mpq();
    if (fractions[k] != 0) nonzeros.push_back(fractions[k].get_num_mpz_t());
  }
  const mpz_class shared = shared_part(nonzeros, whole);
  std::vector<Rational> parts(values.size());  // The numerators, then the distinct denominators.
  std::vector<std::size_t> below(values.size());
  std::map<mpq_class, std::size_t> place_of;  // By q/g.
  for (std::size_t k = 0; k < values.size(); ++k) {
    const mpq_class& value = fractions[k];
    const mpz_class factor = value == 0 ? whole : mpz_class(gcd(value.get_num(), shared));
    parts[k] = Rational(mpz_class(value.get_num() / factor));
    const auto [known, is_new] = place_of.try_emplace({value.get_den(), factor}, parts.size());
    if (is_new) parts.emplace_back(mpz_class(whole / factor * value.get_den()));
    below[k] = known->second;
  }
  std::vector<std::string> texts = as_texts(parts, printer);
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (parts[below[k]] != 1) texts[k].append("/").append(texts[below[k]]);
  }
  texts.resize(values.size());
  return texts;
}

}  // namespace certlp::detail
