#include "exact/lifting.h"

#include <fmt/core.h>

#include <cmath>

#include "exact/expansion.h"
#include "exact/reconstruction.h"
#include "exact/substitution.h"

namespace certlp::detail::exact {
namespace {

// A fraction is believed once it is this many bits shorter than chance would make it.
constexpr long kMargin = 40;

int digits_for(long bits) {
  return static_cast<int>(static_cast<double>(bits) / PrimeField::kBits) + 1;
}

// Finds x = n / d. Invariant: modulus_ = p^steps, and probe_ = w'x modulo that, for fixed weights
// w.
class Lifter {
 public:
  Lifter(const ModularSystem& system, const std::vector<mpz_class>& rhs, long rhs_bits,
         const Workers& workers)
      : system_(system),
        workers_(workers),
        control_(workers.control()),
        rhs_(rhs),
        expansion_(system, rhs),
        rhs_bits_(rhs_bits),
        numerators_(system.size()) {}

  // Returns d. Nothing bounds the length of x beforehand, so it is tried for now and then.
  mpz_class solve(std::vector<mpz_class>& numerators) {
    // |x| is at least |b| / |M|, so fewer digits cannot do.
    int steps = digits_for(std::max(rhs_bits_ - system_.row_sum_bits, 0L) + kMargin + 20);
    mpz_class probe_numerator;
    for (long slack = 16;; steps = expansion_.steps() + steps_to_next_try()) {
      advance_to(steps);
      // w'x as a fraction shows d, and about how long n is.
      if (!reconstruct(probe_ % modulus_, modulus_, kMargin, probe_numerator, denominator_,
                       control_))
        continue;
      if (recover(bit_length(probe_numerator) + slack, slack)) break;
      slack *= 2;
    }
    for (int k = 0; k < system_.size(); ++k) numerators[system_.unknown[k]].swap(numerators_[k]);
    return std::move(denominator_);
  }

 private:
  // It balances the tries that fail against the steps past the last that was needed.
  int steps_to_next_try() const {
    const double steps = expansion_.steps();
    const double try_cost = steps * (300 + steps);  // Both in about a product of words.
    const double step_cost =
        8.0 * system_.size() + system_.first.entries() + system_.second.entries() +
        (system_.is_narrow() ? system_.narrow.entries() : 20.0 * system_.wide.entries());
    return 1 + static_cast<int>(std::min(steps / 2, std::sqrt(steps * try_cost / step_cost) / 2));
  }

  void advance_to(int steps) {
    while (expansion_.steps() < steps) {
      if (expansion_.steps() % 8 == 7) {
        control_.poll([&] {
          return fmt::format("lifting {} equations: {} bits", system_.size(), bit_length(modulus_));
        });
      }
      probe_ += modulus_ * weighted_sum(expansion_.step());
      modulus_ *= system_.field.prime();
    }
  }

  // w'digits, with the same pseudo-random weights of 16 bits every time.
  static mpz_class weighted_sum(const std::vector<Word>& digits) {
    DoubleWord sum = 0;
    std::uint32_t random = 12345;
    for (const Word digit : digits) {
      random = random * 1664525 + 1013904223;
      sum += DoubleWord{digit} * (1 + (random >> 16));
    }
    return to_mpz(static_cast<Int128>(sum));
  }

  // From a guess at d and at the length of n, to a certain answer. It needs a power of p just large
  // enough to hold n, which is about half of what finding d took.
  bool recover(long numerator_bits, long slack) {
    const long needed_bits = std::max(numerator_bits + std::max(system_.row_sum_bits, kMargin),
                                      bit_length(denominator_) + rhs_bits_);
    const int count = digits_for(needed_bits + 2 * slack + 4);
    advance_to(count);
    mpz_class modulus;
    mpz_ui_pow_ui(modulus.get_mpz_t(), system_.field.prime(), count);
    const long per_equation = std::ssize(system_.pattern().index) / system_.size();
    const Substitution order =
        count > 6 + 2 * per_equation ? Substitution::plan(system_) : Substitution::none(system_);
    for (mpz_class& numerator : numerators_) {
      if (numerator != 0) numerator = 0;
    }
    return find_seeds(order.seeds, count, modulus, numerator_bits) &&
           substitute(order.steps, modulus) && is_certain(modulus);
  }

  // d lacked a factor that cancelled in the probe.
  void enlarge_denominator(const mpz_class& factor) {
    denominator_ *= factor;
    for (mpz_class& numerator : numerators_) {
      if (numerator != 0) numerator *= factor;
    }
  }

  // n := d x modulo p^count. Each stretch of digits is multiplied by d times its
  // place value, reduced beforehand, so that only a short division is left.
  void multiply_seeds(const std::vector<int>& seeds, int count, const mpz_class& modulus) {
    constexpr int kStretches = 8;
    constexpr int kShortestStretch = 24;
    constexpr int kWorthAThread = 300;
    const int stretch = std::max(kShortestStretch, count / kStretches + 1);
    std::vector<mpz_class> weights{denominator_};
    mpz_class shift;
    if (stretch < count) mpz_ui_pow_ui(shift.get_mpz_t(), system_.field.prime(), stretch);
    for (int first = stretch; first < count; first += stretch)
      weights.emplace_back(mpz_class(weights.back() * shift % modulus));
    const auto multiply = [&](int s) {
      mpz_class digits;
      mpz_class& sum = numerators_[seeds[s]];
      for (int first = 0; first < count; first += stretch) {
        expansion_.assemble(seeds[s], first, std::min(first + stretch, count), digits);
        mpz_addmul(sum.get_mpz_t(), digits.get_mpz_t(), weights[first / stretch].get_mpz_t());
      }
      sum %= modulus;
    };
    workers_.for_each(static_cast<int>(seeds.size()), multiply, count >= kWorthAThread);
  }

  // n := d x modulo p^count, nearest to 0. An entry that comes out too long is still a fraction.
  bool find_seeds(const std::vector<int>& seeds, int count, const mpz_class& modulus,
                  long most_bits) {
    multiply_seeds(seeds, count, modulus);
    const mpz_class half = modulus / 2;
    mpz_class residue;
    mpz_class numerator;
    mpz_class factor;
    for (const int k : seeds) {
      residue = numerators_[k] % modulus;
      numerators_[k] = residue;
      if (residue > half) numerators_[k] -= modulus;
      if (bit_length(numerators_[k]) <= most_bits) continue;
      if (!reconstruct(residue, modulus, kMargin, numerator, factor, control_)) return false;
      enlarge_denominator(factor);
      most_bits += bit_length(factor);
      numerators_[k] = numerator;
    }
    return true;
  }

  // Each step divides by a unit modulo p, so n = d x still holds modulo p^count.
  bool substitute(const std::vector<Substitution::Step>& steps, const mpz_class& modulus) {
    const Pattern rows = system_.pattern();
    GmpInteger scratch;
    mpz_class rest;
    for (const auto& [i, pivot_at] : steps) {
      if (i % 64 == 63) control_.poll();
      rest = denominator_ * rhs_[i];
      for (int at = rows.start[i]; at < rows.start[i + 1]; ++at) {  // The unknown itself is 0.
        mpz_submul(rest.get_mpz_t(), numerators_[rows.index[at]].get_mpz_t(),
                   system_.entry(at, scratch));
      }
      const mpz_srcptr pivot = system_.entry(pivot_at, scratch);
      if (mpz_divisible_p(rest.get_mpz_t(), pivot) == 0) {
        const mpz_class factor = abs(mpz_class(pivot)) / gcd(rest, mpz_class(pivot));
        enlarge_denominator(factor);
        rest *= factor;
      }
      if (bit_length(denominator_) > bit_length(modulus)) return false;
      mpz_divexact(numerators_[rows.index[pivot_at]].get_mpz_t(), rest.get_mpz_t(), pivot);
    }
    return true;
  }

  // M n = d b holds modulo the modulus. If both sides are below half of it, they are equal.
  bool is_certain(const mpz_class& modulus) const {
    const long room = bit_length(modulus) - 2;
    return bit_length(denominator_) + rhs_bits_ <= room &&
           std::ranges::all_of(numerators_, [&](const mpz_class& numerator) {
             return bit_length(numerator) + system_.row_sum_bits <= room;
           });
  }

  const ModularSystem& system_;
  const Workers& workers_;
  const Control& control_;
  const std::vector<mpz_class>& rhs_;
  Expansion expansion_;
  long rhs_bits_;
  std::vector<mpz_class> numerators_;  // In the order of elimination.
  mpz_class denominator_;
  mpz_class probe_ = 0;
  mpz_class modulus_ = 1;
};

// Lifting is quadratic in the length of b. For a small matrix and a long b it is cheaper to lift
// the columns of the inverse, which are short, and to combine them.
bool inverse_is_cheaper(const ModularSystem& system, long nonzeros, long rhs_bits) {
  const long rhs_words = rhs_bits / 64;
  const long inverse_words = 1 + system.size() * system.row_sum_bits / 100;  // After Hadamard.
  const long per_column = 500 + inverse_words * (160 + 4 * inverse_words + 2 * rhs_words);
  const long directly = rhs_words * (100 + 5 * rhs_words);
  return nonzeros * per_column < directly;
}

// x = sum of b_k M^-1 e_k, kept over the least common denominator so far.
mpz_class solve_by_inverse(const ModularSystem& system, const std::vector<mpz_class>& rhs,
                           std::vector<mpz_class>& numerators, const Workers& workers) {
  mpz_class common = 1;
  std::vector<mpz_class> column(system.size());
  for (int k = 0; k < system.size(); ++k) {
    if (rhs[k] == 0) continue;
    workers.control().poll();
    std::vector<mpz_class> unit(system.size());
    unit[k] = 1;
    const mpz_class denominator = Lifter(system, unit, 1, workers).solve(column);
    const mpz_class growth = denominator / gcd(common, denominator);
    common *= growth;
    const mpz_class weight = rhs[k] * (common / denominator);
    for (int j = 0; j < system.size(); ++j) {
      if (growth != 1) numerators[j] *= growth;
      mpz_addmul(numerators[j].get_mpz_t(), weight.get_mpz_t(), column[j].get_mpz_t());
    }
  }
  return common;
}

}  // namespace

mpz_class lift(const ModularSystem& system, std::vector<mpz_class>& vector,
               const Workers& workers) {
  std::vector<mpz_class> rhs(system.size());
  long rhs_bits = 0;
  long nonzeros = 0;
  for (int k = 0; k < system.size(); ++k) {
    rhs[k].swap(vector[system.equation[k]]);
    rhs_bits = std::max(rhs_bits, bit_length(rhs[k]));
    nonzeros += rhs[k] != 0 ? 1 : 0;
  }
  if (inverse_is_cheaper(system, nonzeros, rhs_bits))
    return solve_by_inverse(system, rhs, vector, workers);
  return Lifter(system, rhs, rhs_bits, workers).solve(vector);
}

}  // namespace certlp::detail::exact
