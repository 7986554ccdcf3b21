#include "exact/linear_system.h"

#include <boost/test/unit_test.hpp>

#include "exact/fraction_vector.h"
#include "exact/reconstruction.h"
#include "random_models.h"
#include "support/decimals.h"
#include "support/lowest_terms.h"

namespace certlp::detail::test {
namespace {

using DenseMatrix = std::vector<std::vector<Rational>>;

const Control kUnlimited;
const Workers kWorkers(3, kUnlimited, "testing");

std::optional<exact::LinearSystem> factorized(const DenseMatrix& a, int primes) {
  exact::LinearSystem::Matrix columns;
  for (std::size_t j = 0; j < a.size(); ++j) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      if (!a[i][j].is_zero()) columns.add(static_cast<int>(i), &a[i][j]);
    }
    columns.close_line();
  }
  return exact::LinearSystem::factorize(std::move(columns), primes, kWorkers);
}

// Diagonally dominant, hence regular, and then shuffled. Sparse ones fall into blocks.
DenseMatrix regular_matrix(Random& random, int size, int bits) {
  DenseMatrix a(size, std::vector<Rational>(size));
  const int sparsity = random.between(1, size);
  for (int i = 0; i < size; ++i) {
    Rational others = 1;
    for (int j = 0; j < size; ++j) {
      if (j == i || !random.one_in(sparsity)) continue;
      a[i][j] = Rational(random.integer(bits)) * ten_to_the(-random.between(0, 3));
      others += a[i][j].abs();
    }
    a[i][i] = others;
  }
  for (int i = 1; i < size; ++i) std::swap(a[i], a[random.between(0, i)]);
  return a;
}

void require_solved(const DenseMatrix& a, const std::vector<Rational>& b, bool transposed) {
  const std::optional<exact::LinearSystem> system = factorized(a, 3);
  BOOST_REQUIRE(system);
  std::vector<ExactSum> rhs(b.size());
  for (std::size_t i = 0; i < b.size(); ++i) rhs[i].add(1, b[i]);
  const ScaledVector x = to_vector(system->solve(std::move(rhs), transposed, kWorkers), kWorkers);
  for (std::size_t i = 0; i < a.size(); ++i) {
    ExactSum sum;
    for (std::size_t j = 0; j < a.size(); ++j) sum.add(transposed ? a[j][i] : a[i][j], x.values[j]);
    BOOST_REQUIRE_EQUAL(sum.compare(b[i], x.denominator), 0);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(linear_system_suite)

BOOST_AUTO_TEST_CASE(solutions_satisfy_their_systems) {
  for_seeds(600, [](Random& random) {
    const int size = random.between(1, 20);
    const DenseMatrix a =
        regular_matrix(random, size, std::array{1, 10, 60, 105, 140}[random.between(0, 4)]);
    std::vector<Rational> b(size);
    const int rhs_bits = std::array{2, 64, 5000}[random.between(0, 2)];
    for (Rational& entry : b) entry = Rational(random.integer(rhs_bits)) * random.small_number();
    require_solved(a, b, random.one_in(2));
  });
}

// One block with a long answer, most of whose entries come by substitution.
BOOST_AUTO_TEST_CASE(long_cycles_satisfy_their_systems) {
  for_seeds(30, [](Random& random) {
    const int size = random.between(30, 90);
    DenseMatrix a(size, std::vector<Rational>(size));
    std::vector<Rational> b(size);
    const int bits = std::array{12, 50, 130}[random.between(0, 2)];
    for (int i = 0; i < size; ++i) {
      // Round numbers make factors that only a few entries have below the line.
      a[i][random.between(0, size - 1)] = random.one_in(3) ? 60 : 0;
      a[i][(i + 1) % size] = Rational(random.integer(bits)).abs() + 1;
      a[i][i] = (a[i][(i + 1) % size] + 61) * (random.one_in(2) ? 30 : -1);
      b[i] = random.one_in(4) ? random.small_number() : 0;
    }
    require_solved(a, b, random.one_in(2));
  });
}

BOOST_AUTO_TEST_CASE(a_pivot_that_the_prime_divides_is_not_substituted_with) {
  const Rational prime(static_cast<std::int64_t>(exact::PrimeField(0).prime()));
  DenseMatrix a(40, std::vector<Rational>(40));
  for (int i = 0; i < 40; ++i) {
    a[i][i] = 1000003 + i;
    a[i][(i + 1) % 40] = prime;
  }
  for (const bool transposed : {false, true})
    require_solved(a, std::vector<Rational>(40, 1), transposed);
}

BOOST_AUTO_TEST_CASE(singular_matrices_are_refused) {
  for_seeds(200, [](Random& random) {
    const int size = random.between(3, 12);
    DenseMatrix a = regular_matrix(random, size, 20);
    for (int j = 0; j < size; ++j) a[0][j] = a[1][j] * 3 - a[2][j] / 7;
    BOOST_REQUIRE(!factorized(a, 3));
  });
}

BOOST_AUTO_TEST_CASE(an_unlucky_prime_gives_way_to_the_next) {
  const Rational prime(static_cast<std::int64_t>(exact::PrimeField(0).prime()));
  const DenseMatrix a{{prime + 1, 1}, {1, 1}};
  BOOST_CHECK(!factorized(a, 1));
  require_solved(a, {1, 2}, false);
}

BOOST_AUTO_TEST_CASE(lopsided_fractions_are_reconstructed) {
  for_seeds(500, [](Random& random) {
    const mpz_class above = random.integer(random.between(1, 900));
    const mpz_class below = abs(random.integer(random.between(1, 900))) + 1;
    mpz_class modulus = 1;
    while (exact::bit_length(modulus) < exact::bit_length(above * below) + 45) {
      modulus *= exact::PrimeField(0).prime();
    }
    mpz_class residue;
    mpz_invert(residue.get_mpz_t(), below.get_mpz_t(), modulus.get_mpz_t());
    residue = (residue * above % modulus + modulus) % modulus;
    mpz_class numerator;
    mpz_class denominator;
    BOOST_REQUIRE(exact::reconstruct(residue, modulus, 40, numerator, denominator, kUnlimited));
    // A fraction of near powers of two has huge quotients of its own, so an earlier one may win.
    BOOST_REQUIRE((numerator - denominator * residue) % modulus == 0);
    BOOST_REQUIRE(denominator > 0 && denominator <= below);
  });
}

BOOST_AUTO_TEST_CASE(fractions_reduced_together_are_in_lowest_terms) {
  for_seeds(200, [](Random& random) {
    const std::array<mpz_class, 3> factors{abs(random.integer(90)) + 1, 720,
                                           abs(random.integer(40)) + 1};
    const Rational denominator(mpz_class(factors[0] * factors[1] * factors[2]));
    std::vector<Rational> numerators(random.between(1, 9));
    for (Rational& numerator : numerators) {
      numerator = random.one_in(4) ? 0 : Rational(random.integer(random.between(1, 150)));
      if (random.one_in(3)) numerator /= random.between(1, 100);
      for (const mpz_class& factor : factors) numerator *= random.one_in(3) ? Rational(factor) : 1;
    }
    const std::vector<std::string> texts = in_lowest_terms(numerators, denominator);
    for (std::size_t k = 0; k < texts.size(); ++k)
      BOOST_REQUIRE_EQUAL(texts[k], (numerators[k] / denominator).to_string());
  });
}

BOOST_AUTO_TEST_CASE(digits_made_together_are_those_of_gmp) {
  for_seeds(40, [](Random& random) {
    // 106,496 bits is the most that the table takes.
    const int bits = random.one_in(15) ? 106'496 : random.between(300, 4000);
    ScaledVector vector;
    for (int k = 0; k < 40; ++k) {
      const int length = k % 2 == 0 ? bits - random.between(-70, 200) : random.between(1, bits);
      const Rational sizes[]{Rational(random.integer(length)), power_of_two(length / 64L * 64) - 1,
                             ten_to_the(length * 3 / 10) - random.between(0, 1)};
      vector.values.push_back(sizes[random.between(0, 2)] * (random.one_in(2) ? 1 : -1) /
                              (random.one_in(5) ? Rational(random.integer(400)).abs() + 1 : 1));
    }
    const std::vector<std::string> texts = as_texts(vector.values, DigitPrinter(vector));
    for (std::size_t k = 0; k < texts.size(); ++k)
      BOOST_REQUIRE(texts[k] == vector.values[k].to_string());
  });
}

BOOST_AUTO_TEST_CASE(a_quotient_is_shown_as_its_lowest_terms_are) {
  for_seeds(300, [](Random& random) {
    const Rational shared = Rational(random.integer(random.between(1, 400))).abs() + 1;
    const Rational above = Rational(random.integer(random.between(1, 70))) * random.small_number();
    const Rational below = Rational(random.integer(random.between(1, 70))).abs() + 1;
    BOOST_REQUIRE_EQUAL(short_quotient_text(above * shared, below * shared),
                        short_text(above / below));
  });
}

BOOST_AUTO_TEST_CASE(nested_loops_do_each_turn_once_and_pass_on_a_failure) {
  std::vector<std::atomic<int>> done(3000);
  kWorkers.for_each(
      3,
      [&](int outer) {
        kWorkers.for_each(
            1000, [&](int k) { ++done[1000 * outer + k]; }, true);
      },
      true);
  BOOST_TEST(std::ranges::all_of(done, [](const auto& count) { return count == 1; }));

  std::atomic<bool> cancel = false;
  Control control;
  control.cancel = &cancel;
  std::atomic<int> turns = 0;
  const auto turn = [&](int) {
    if (++turns == 10) cancel = true;
  };
  BOOST_CHECK_THROW(Workers(4, control, "").for_each(1 << 30, turn, true), Interrupted);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
