// The digits of the solution of M x = b in base p, lowest first.
//
// Invariant, after t steps: b = M (x_0 + p x_1 + ... + p^(t-1) x_(t-1)) + p^t r for an integer
// residual r. So the next digit is x_t = M^-1 r modulo p, and then r := (r - M x_t) / p, exactly.
#pragma once

#include "exact/modular_system.h"

namespace certlp::detail::exact {

class Expansion {
 public:
  // The system must outlive this. Both b and the digits are in its order of elimination.
  Expansion(const ModularSystem& system, std::vector<mpz_class> rhs);

  int steps() const { return static_cast<int>(digits_.size()); }
  // The next digit of every entry.
  const std::vector<Word>& step();
  // The number whose digits are those of entry k from `first` up to `end`.
  void assemble(int k, int first, int end, mpz_class& value) const;

 private:
  void feed_next_digit();
  void step_narrow(Word* x);
  void step_wide(Word* x);

  const ModularSystem& system_;
  int size_;
  // r = short_residual_ + long_residual_. A narrow system moves the long part over a digit at a
  // time, so that all its other arithmetic is in machine words. A wide one uses only the long part.
  std::vector<Int128> short_residual_;
  std::vector<mpz_class> long_residual_;
  std::vector<int> still_long_;
  std::vector<std::vector<Word>> digits_;
};

}  // namespace certlp::detail::exact
