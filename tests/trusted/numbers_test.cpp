#include <boost/test/unit_test.hpp>

#include "model/errors.h"
#include "model/exact_sum.h"
#include "model/number_text.h"
#include "random_models.h"
#include "support/decimals.h"

namespace certlp::detail::test {
namespace {

// Mostly near the edge of a machine word.
mpq_class awkward_number(Random& random) {
  const std::array kBits{0, 1, 5, 31, 32, 62, 63, 63, 64, 65, 127, 128, 200};
  const auto part = [&] { return random.integer(kBits[random.between(0, kBits.size() - 1)]); };
  const mpz_class denominator = random.one_in(3) ? 1 : part();
  return mpq_class(part()) / (denominator == 0 ? 1 : denominator);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(numbers_suite)

BOOST_AUTO_TEST_CASE(rationals_agree_with_gmp) {
  for_seeds(20000, [](Random& random) {
    const mpq_class p = awkward_number(random);
    const mpq_class q = random.one_in(10) ? p : awkward_number(random);
    const Rational a(p);
    const Rational b(q);
    BOOST_REQUIRE_EQUAL(a + b, Rational(mpq_class(p + q)));
    BOOST_REQUIRE_EQUAL(a - b, Rational(mpq_class(p - q)));
    BOOST_REQUIRE_EQUAL(a * b, Rational(mpq_class(p * q)));
    if (q != 0) BOOST_REQUIRE_EQUAL(a / b, Rational(mpq_class(p / q)));
    BOOST_REQUIRE((a < b) == (p < q) && (a == b) == (p == q) && a.sign() == sgn(p));
    BOOST_REQUIRE(a.floor().is_integer() && a.floor() <= a && a < a.floor() + 1);
    BOOST_REQUIRE(a.ceil().is_integer() && a.ceil() - 1 < a && a <= a.ceil());
    BOOST_REQUIRE_EQUAL(a.to_string(), p.get_str());
    BOOST_REQUIRE_EQUAL(require_number(p.get_str()), a);
  });
}

BOOST_AUTO_TEST_CASE(a_denominator_may_be_negative_but_not_zero) {
  BOOST_CHECK_EQUAL(Rational::fraction(2, -4).to_string(), "-1/2");
  BOOST_CHECK_EQUAL(Rational::fraction(-3, -5).to_string(), "3/5");
  BOOST_CHECK_THROW(Rational::fraction(1, 0), std::domain_error);
  BOOST_CHECK_THROW(Rational(1) / 0, std::domain_error);
  BOOST_CHECK_THROW(ten_to_the(30) / 0, std::domain_error);
}

BOOST_AUTO_TEST_CASE(a_sum_of_words_may_outgrow_128_bits) {
  for (const int sign : {1, -1}) {
    ExactSum sum;
    for (int terms = 1; terms <= 5; ++terms) {
      sum.add(INT64_MAX, sign * INT64_MAX);
      BOOST_CHECK_EQUAL(sum.value(), Rational(INT64_MAX) * INT64_MAX * sign * terms);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_part_of_a_sum_is_read_and_cleared) {
  const Rational shelved = power_of_two(-3000);
  ExactSum sum;
  sum.add(Rational::fraction(2, 3), 1);
  mpz_class numerator;
  mpz_class denominator;
  sum.get(numerator, denominator);
  BOOST_CHECK_EQUAL(Rational::fraction(numerator, denominator), Rational::fraction(2, 3));
  sum.add(shelved, 1);
  for (const int sign : {1, -1}) sum.add(ten_to_the(30), sign);
  BOOST_CHECK_EQUAL(ExactSum(sum).value(), shelved + Rational::fraction(2, 3));
  sum.clear();
  sum.add(5, 1);
  BOOST_CHECK_EQUAL(sum.value(), 5);
}

BOOST_AUTO_TEST_CASE(only_a_very_long_denominator_makes_a_sum_huge) {
  for (const long words : {2, 9999, 10000}) {
    ExactSum sum;
    const Rational term = power_of_two(-64 * words);
    sum.add(term, 1);
    BOOST_CHECK_EQUAL(sum.is_huge(), words == 10000);
    sum.add(term, -1);
    BOOST_CHECK(!sum.is_huge());
    sum.add(1, 1);
    BOOST_CHECK(!sum.is_huge());
  }
}

BOOST_AUTO_TEST_CASE(sums_agree_with_gmp) {
  for_seeds(5000, [](Random& random) {
    ExactSum sum;
    mpq_class expected = 0;
    for (int terms = random.between(0, 8); terms > 0; --terms) {
      const mpq_class a = awkward_number(random);
      const mpq_class b = awkward_number(random);
      sum.add(Rational(a), Rational(b));
      expected += a * b;
      if (!random.one_in(5)) continue;
      sum.add(Rational(expected), -1);
      expected = 0;
    }
    BOOST_REQUIRE_EQUAL(sum.value(), Rational(expected));
    BOOST_REQUIRE_EQUAL(sum.sign(), sgn(expected));
    BOOST_REQUIRE_EQUAL(sum.compare(Rational(expected) / 3, 3), 0);
    BOOST_REQUIRE_EQUAL(sum.compare(Rational(expected) + ten_to_the(-200), 1), -1);
  });
}

BOOST_AUTO_TEST_CASE(long_sums_over_many_denominators_agree_with_gmp) {
  for_seeds(60, [](Random& random) {
    ExactSum sum;
    mpq_class expected = 0;
    for (int terms = random.between(20, 200); terms > 0; --terms) {
      const mpz_class denominator = abs(random.integer(random.one_in(20) ? 3000 : 150)) + 1;
      const mpq_class term =
          random.one_in(60) ? mpq_class(-expected) : mpq_class(random.between(-9, 9)) / denominator;
      sum.add(Rational(term), 1);
      expected += term;
      if (random.one_in(40)) BOOST_REQUIRE_EQUAL(sum.sign(), sgn(expected));
    }
    BOOST_REQUIRE_EQUAL(ExactSum(sum).sign(), sgn(expected));
    BOOST_REQUIRE_EQUAL(ExactSum(sum).compare(Rational(expected), 1), 0);
    BOOST_REQUIRE_EQUAL(sum.value(), Rational(expected));
    sum.clear();
    BOOST_REQUIRE_EQUAL(sum.sign(), 0);
  });
}

BOOST_AUTO_TEST_CASE(a_number_is_what_its_text_spells) {
  const std::pair<const char*, const char*> kCases[]{
      {"0.1", "1/10"},  {"9.5208E-8", "11901/125000000000"},
      {"-2/3", "-2/3"}, {"+.5", "1/2"},
      {"5.", "5"},      {"1e20", "100000000000000000000"},
      {"010", "10"},    {"1.5/2e1", "3/40"},
      {"-0", "0"},      {"0000000000000000000009", "9"},
      {"1e+02", "100"}, {"9223372036854775808", "9223372036854775808"}};
  for (const auto& [text, value] : kCases)
    BOOST_CHECK_EQUAL(require_number(text).to_string(), value);
  for (const char* text :
       {"",      "-",   ".",    "e5",  "1e",  "1e+", "--1",   "1/",    "/2",  "1/-2",
        "1/2/3", "1,5", "0x10", "nan", "inf", "1 ",  "1.5D1", "1.2.3", "1/0", "1e999999999"}) {
    BOOST_CHECK_THROW(require_number(text), Malformed);
  }
  BOOST_CHECK_THROW(require_number(std::string(1'000'001, '1')), Malformed);
  BOOST_CHECK(!parse_number("1/"));
  BOOST_CHECK_EQUAL(number_length("/2"), 0);
}

BOOST_AUTO_TEST_CASE(doubles_and_decimals_are_rounded_as_the_c_library_does) {
  for_seeds(3000, [](Random& random) {
    const std::string digits = random.integer(random.between(1, 70)).get_str();
    const std::string text =
        digits + 'e' + std::to_string(random.one_in(2) ? 0 : random.between(-345, 280));
    const double nearest = std::strtod(text.c_str(), nullptr);
    const Rational exact{mpq_class(nearest)};
    BOOST_REQUIRE_EQUAL(nearest_double(require_number(text)), exact);
    const int shown = random.between(1, 20);
    BOOST_REQUIRE_EQUAL(require_number(decimal_text(exact, shown)),
                        require_number(fmt::format("{:.{}e}", nearest, shown - 1)));
  });
  BOOST_CHECK_THROW(nearest_double(require_number("1.8e308")), Malformed);
  BOOST_CHECK_THROW(nearest_double(power_of_two(1024)), Malformed);
  BOOST_CHECK_EQUAL(decimal_text(require_number("0.125"), 2), "0.12");
  BOOST_CHECK_EQUAL(decimal_text(require_number("-999.96"), 4), "-1000");
  BOOST_CHECK_EQUAL(decimal_text(require_number("2e-9/3"), 3), "6.67e-10");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
