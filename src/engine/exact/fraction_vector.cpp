#include "exact/fraction_vector.h"

#include "support/lowest_terms.h"

namespace certlp::detail::exact {

class FractionVector {
 public:
  FractionVector(std::vector<Fraction> entries, const Workers& workers)
      : entries_(std::move(entries)), workers_(workers) {
    for (int k = 0; k < std::ssize(entries_); ++k) {
      if (!entries_[k].is_zero()) (entries_[k].is_long() ? long_ : short_).push_back(k);
    }
    std::ranges::stable_sort(long_, [this](int a, int b) { return below(a) > below(b); });
    constexpr int kLargestRun = 64;  // Threads share runs, and a limit is noticed between them.
    for (int at = 0; at < std::ssize(long_); ++at) {
      if (at == 0 || at - runs_.back() == kLargestRun || below(long_[at]) != below(long_[at - 1]))
        runs_.push_back(at);
    }
    runs_.push_back(static_cast<int>(long_.size()));
    result_.values.resize(entries_.size());
  }

  ScaledVector finish() {
    if (std::optional<mpz_class> common = common_denominator()) {
      put_over(*common);
    } else {
      for (const int k : short_) result_.values[k] = std::move(entries_[k].short_);
      workers_.for_each(run_count(), [this](int r) { reduce(run(r)); });
    }
    return std::move(result_);
  }

 private:
  const mpz_class& below(int k) const { return entries_[k].denominator_; }
  int run_count() const { return static_cast<int>(runs_.size()) - 1; }
  std::span<const int> run(int r) const {
    return std::span(long_).subspan(runs_[r], runs_[r + 1] - runs_[r]);
  }

  // Plain fractions cost a gcd each to write and to read, so they must be clearly shorter.
  std::optional<mpz_class> common_denominator() const {
    constexpr std::size_t kSmallVectorLimbs = 64;
    std::size_t long_limbs = 0;
    for (const int k : long_) long_limbs += mpz_size(below(k).get_mpz_t());
    if (long_limbs <= kSmallVectorLimbs) return std::nullopt;
    const std::size_t longest = 5 * long_limbs / (long_.size() + short_.size());
    mpz_class common = 1;
    const auto fits = [&](mpz_srcptr denominator) {
      include_in_multiple(common, denominator);
      return mpz_size(common.get_mpz_t()) <= longest;
    };
    for (const int k : short_) {
      if (!fits(GmpView(entries_[k].short_).denominator())) return std::nullopt;
    }
    for (int r = 0; r < run_count(); ++r) {
      if (r % 16 == 15) workers_.control().poll();
      // The one before is in already, and is often a short multiple of this one.
      const mpz_srcptr denominator = below(run(r)[0]).get_mpz_t();
      if (r > 0 && mpz_divisible_p(below(run(r - 1)[0]).get_mpz_t(), denominator) != 0) continue;
      if (!fits(denominator)) return std::nullopt;
    }
    return common;
  }

  void put_over(mpz_class& common) {
    std::vector<mpz_class> numerators(entries_.size());
    for (const int k : short_) {
      const GmpView view(entries_[k].short_);
      mpz_divexact(numerators[k].get_mpz_t(), common.get_mpz_t(), view.denominator());
      mpz_mul(numerators[k].get_mpz_t(), numerators[k].get_mpz_t(), view.numerator());
    }
    workers_.for_each(run_count(), [&](int r) {
      mpz_class factor;
      mpz_divexact(factor.get_mpz_t(), common.get_mpz_t(), below(run(r)[0]).get_mpz_t());
      for (const int k : run(r)) {
        numerators[k] = std::exchange(entries_[k], {}).numerator_;
        if (factor != 1) numerators[k] *= factor;
      }
    });
    remove_common_factor(numerators, common, workers_);
    for (std::size_t k = 0; k < numerators.size(); ++k)
      result_.values[k] = Rational(std::move(numerators[k]));
    result_.denominator = Rational(std::move(common));
  }

  void reduce(std::span<const int> run) {
    const mpz_class& denominator = below(run[0]);
    std::vector<mpz_srcptr> numerators;
    for (const int k : run) numerators.push_back(entries_[k].numerator_.get_mpz_t());
    const mpz_class shared = run.size() > 2 ? shared_part(numerators, denominator) : denominator;
    for (const int k : run) {
      const mpz_class factor = gcd(entries_[k].numerator_, shared);
      mpq_class value;
      mpz_divexact(value.get_num_mpz_t(), entries_[k].numerator_.get_mpz_t(), factor.get_mpz_t());
      mpz_divexact(value.get_den_mpz_t(), denominator.get_mpz_t(), factor.get_mpz_t());
      result_.values[k] = Rational(std::move(value));
    }
  }

  std::vector<Fraction> entries_;
  const Workers& workers_;
  std::vector<int> short_;  // The nonzero entries of each kind.
  std::vector<int> long_;   // The largest denominator first.
  std::vector<int> runs_;   // Where in long_ each run with one denominator starts, and the end.
  ScaledVector result_;
};

ScaledVector to_vector(std::vector<Fraction> entries, const Workers& workers) {
  return FractionVector(std::move(entries), workers).finish();
}

}  // namespace certlp::detail::exact
