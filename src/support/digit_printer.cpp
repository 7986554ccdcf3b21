#include "support/digit_printer.h"

#include <algorithm>
#include <array>
#include <cstring>

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace certlp::detail {
namespace {

using Wide = unsigned __int128;
using Lanes = std::array<std::uint64_t, DigitPrinter::kLanes>;

constexpr int kPieceBits = 52;
constexpr int kBaseLength = 15;
constexpr std::uint64_t kBase = 1'000'000'000'000'000;
constexpr int kStripWidth = 8;
constexpr int kFewestPieces = 6;
constexpr int kMostPieces = 2048;  // So that a sum of 52-bit halves, and a carry, fit a word.

// For each digit of a strip and each lane, the sum of products low + 2^52 high.
struct StripSums {
  std::array<Lanes, kStripWidth> low;
  std::array<Lanes, kStripWidth> high;
};

#ifdef __x86_64__
bool has_vector_products() {
  return __builtin_cpu_supports("avx512ifma");
}

// NOLINTBEGIN(portability-simd-intrinsics)
[[gnu::target("avx512f,avx512ifma")]] void multiply_strip(std::span<const Lanes> pieces,
                                                          const std::uint64_t* digits,
                                                          StripSums& sums) {
  __m512i low[kStripWidth] = {};
  __m512i high[kStripWidth] = {};
  for (const Lanes& lanes : pieces) {
    const __m512i piece = _mm512_loadu_si512(lanes.data());
#pragma GCC unroll 8
    for (int j = 0; j < kStripWidth; ++j) {
      const __m512i digit = _mm512_set1_epi64(static_cast<long long>(*digits++));
      low[j] = _mm512_madd52lo_epu64(low[j], piece, digit);
      high[j] = _mm512_madd52hi_epu64(high[j], piece, digit);
    }
  }
#pragma GCC unroll 8
  for (int j = 0; j < kStripWidth; ++j) {
    _mm512_storeu_si512(sums.low[j].data(), low[j]);
    _mm512_storeu_si512(sums.high[j].data(), high[j]);
  }
}
// NOLINTEND(portability-simd-intrinsics)
#else
bool has_vector_products() {
  return false;
}

void multiply_strip(std::span<const Lanes>, const std::uint64_t*, StripSums&) {}
#endif

int pieces_in(mpz_srcptr integer) {
  const std::size_t pieces = (64 * mpz_size(integer) + kPieceBits - 1) / kPieceBits;
  return static_cast<int>(std::min<std::size_t>(pieces, kMostPieces + 1));
}

// The last digit of value + carry; the rest is the new carry. Both together are below 2^113.
std::uint64_t carry_on(Wide value, std::uint64_t& carry) {
  value += carry;
  constexpr auto kReciprocal = static_cast<std::uint64_t>((Wide{1} << 113) / kBase);
  const auto nearly =
      static_cast<std::uint64_t>(Wide{static_cast<std::uint64_t>(value >> 49)} * kReciprocal >> 64);
  const std::uint64_t rest = static_cast<std::uint64_t>(value) - nearly * kBase;
  carry = nearly + rest / kBase;
  return rest % kBase;
}

// Halves, quarters and single digits are split off side by side in one little-endian word.
void put_eight_digits(std::uint64_t value, char* text) {
  std::uint64_t word = value / 10000 | (value % 10000) << 32;
  std::uint64_t above = (word * 10486 >> 20) & 0x0000007f0000007f;
  word = above | (word - 100 * above) << 16;
  above = (word * 103 >> 10) & 0x000f000f000f000f;
  word = (above | (word - 10 * above) << 8) + 0x3030303030303030;
  std::memcpy(text, &word, sizeof word);
}

std::string text_by_gmp(mpz_srcptr integer) {
  if (mpz_fits_slong_p(integer) != 0) return std::to_string(mpz_get_si(integer));
  std::string text(mpz_sizeinbase(integer, 10) + 2, '\0');
  text.resize(std::strlen(mpz_get_str(text.data(), 10, integer)));
  return text;
}

}  // namespace

DigitPrinter::DigitPrinter(const ScaledVector& vector) {
  // The table costs as much as a few numbers of its length do in GMP.
  constexpr int kFewestNumbers = 16;
  if (!has_vector_products()) return;
  std::vector<int> lengths;
  for (const Rational& value : vector.values) {
    if (value.is_small()) continue;
    const int pieces = pieces_in(GmpView(value).numerator());
    if (pieces >= kFewestPieces && pieces <= kMostPieces) lengths.push_back(pieces);
  }
  if (lengths.size() < kFewestNumbers) return;
  std::ranges::nth_element(lengths, lengths.end() - kFewestNumbers);
  powers_ = std::min(lengths.end()[-kFewestNumbers] + kFewestPieces, kMostPieces);

  // One power more, since a sum can be as long as that.
  std::vector<std::uint64_t> power(kStripWidth);
  power[0] = 1;
  for (int k = 0; k <= powers_; ++k) {
    for (std::size_t s = 0; s * kStripWidth < power.size(); ++s) {
      if (s == strips_.size())
        strips_.emplace_back(Strip{k, {}}).digits.reserve(kStripWidth * (powers_ + 1L - k));
      std::copy_n(&power[s * kStripWidth], kStripWidth, std::back_inserter(strips_[s].digits));
    }
    std::uint64_t carry = 0;
    for (std::size_t j = 0; j < power.size() || carry != 0; ++j) {
      if (j == power.size()) power.resize(j + kStripWidth);
      power[j] = carry_on(Wide{power[j]} << kPieceBits, carry);
    }
  }
}

std::vector<std::string> DigitPrinter::texts(std::span<const mpz_srcptr> integers) const {
  std::vector<std::string> texts(integers.size());
  std::vector<int> together;
  for (int k = 0; k < std::ssize(integers); ++k) {
    const int pieces = pieces_in(integers[k]);
    if (pieces >= kFewestPieces && pieces <= powers_) {
      together.push_back(k);
    } else {
      texts[k] = text_by_gmp(integers[k]);
    }
  }
  std::ranges::sort(together, std::greater(), [&](int k) { return mpz_size(integers[k]); });
  for (std::size_t first = 0; first < together.size(); first += kLanes) {
    const std::size_t count = std::min<std::size_t>(kLanes, together.size() - first);
    print_together(integers, std::span(together).subspan(first, count), texts);
  }
  return texts;
}

// The first of the chosen integers is the longest.
void DigitPrinter::print_together(std::span<const mpz_srcptr> integers, std::span<const int> chosen,
                                  std::vector<std::string>& texts) const {
  const int length = pieces_in(integers[chosen[0]]);
  const auto strips = std::ranges::count_if(
      strips_, [length](const Strip& strip) { return strip.first_power <= length; });
  std::vector<Lanes> pieces(length);
  std::array<char*, kLanes> ends{};
  for (std::size_t lane = 0; lane < chosen.size(); ++lane) {
    const mpz_srcptr integer = integers[chosen[lane]];
    for (int k = 0; k < length; ++k) {  // The products ignore the bits above a piece.
      const int bit = k * kPieceBits;
      pieces[k][lane] = static_cast<std::uint64_t>(
          (Wide{mpz_getlimbn(integer, bit / 64 + 1)} << 64 | mpz_getlimbn(integer, bit / 64)) >>
          bit % 64);
    }
    std::string& text = texts[chosen[lane]];
    text.resize(1 + strips * kStripWidth * kBaseLength);
    ends[lane] = text.data() + text.size();
  }
  Lanes carries{};
  StripSums sums{};
  for (const Strip& strip : std::span(strips_).first(strips)) {
    multiply_strip(std::span(pieces).subspan(strip.first_power), strip.digits.data(), sums);
    for (int j = 0; j < kStripWidth; ++j) {
      for (std::size_t lane = 0; lane < chosen.size(); ++lane) {
        const std::uint64_t digit =
            carry_on((Wide{sums.high[j][lane]} << kPieceBits) + sums.low[j][lane], carries[lane]);
        // Sixteen characters, of which the first is a zero for the next digit to overwrite.
        put_eight_digits(digit / 100'000'000, ends[lane] - 16);
        put_eight_digits(digit % 100'000'000, ends[lane] - 8);
        ends[lane] -= kBaseLength;
      }
    }
  }
  for (const int k : chosen) {
    std::size_t first = texts[k].find_first_not_of('0');
    if (mpz_sgn(integers[k]) < 0) texts[k][--first] = '-';
    texts[k].erase(0, first);
  }
}

}  // namespace certlp::detail
