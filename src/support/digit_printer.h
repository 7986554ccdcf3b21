// Long integers as decimal digits, many at a time.
//
// GMP divides each number by powers of ten. With many numbers it is cheaper to write the powers of
// 2^52 in base 10^15 once: a number is the sum of its 52-bit pieces times those, which needs only
// products, and AVX-512 IFMA does them for eight numbers at once. Without those instructions, and
// for numbers that are few, short or extremely long, GMP does the work.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "check/certificate.h"

namespace certlp::detail {

class DigitPrinter {
 public:
  static constexpr int kLanes = 8;

  DigitPrinter() = default;
  // Ready for integers about as long as those of this vector. Any others are only slower.
  explicit DigitPrinter(const ScaledVector& vector);

  // Safe on several threads at once.
  std::vector<std::string> texts(std::span<const mpz_srcptr> integers) const;

 private:
  // Eight consecutive digits of each power from the first that reaches them.
  struct Strip {
    int first_power = 0;
    std::vector<std::uint64_t> digits;
  };

  void print_together(std::span<const mpz_srcptr> integers, std::span<const int> chosen,
                      std::vector<std::string>& texts) const;

  int powers_ = 0;
  std::vector<Strip> strips_;
};

}  // namespace certlp::detail
