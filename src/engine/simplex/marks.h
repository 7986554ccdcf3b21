// A set of slots, one bit each, that can be walked in order while it grows ahead of the walk.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace certlp::detail::simplex {

class Marks {
 public:
  explicit Marks(int slots) : words_(slots / 64 + 1 + kStride) {}

  void add(int slot) { words_[slot >> 6] |= std::uint64_t{1} << (slot & 63); }

  // The marked slots in the words of [first, last). A visit may mark later ones.
  template <class Visit>
  [[gnu::always_inline]] void ascend(int first, int last, const Visit& visit) const {
    for (int word = first >> 6; word <= (last - 1) >> 6; ++word) {
      if (word % kStride == 0 && are_empty(word)) {
        word += kStride - 1;
        continue;
      }
      for (std::uint64_t bits = words_[word]; bits != 0;) {
        const int bit = std::countr_zero(bits);
        visit(64 * word + bit);
        bits = words_[word] & (~std::uint64_t{1} << bit);
      }
    }
  }

  // Takes out the marked slots in [first, last), above which there are none. A visit may mark
  // earlier ones.
  template <class Visit>
  [[gnu::always_inline]] void descend(int first, int last, const Visit& visit) {
    for (int word = (last - 1) >> 6; word >= first >> 6; --word) {
      if (word % kStride == kStride - 1 && are_empty(word - (kStride - 1))) {
        word -= kStride - 1;
        continue;
      }
      while (words_[word] != 0) {
        const int bit = 63 - std::countl_zero(words_[word]);
        if (64 * word + bit < first) return;
        words_[word] ^= std::uint64_t{1} << bit;
        visit(64 * word + bit);
      }
    }
  }

 private:
  static constexpr int kStride = 16;  // So many words are passed over at once if they are empty.

  bool are_empty(int first) const {
    std::uint64_t any = 0;
    for (int k = 0; k < kStride; ++k) any |= words_[first + k];
    return any == 0;
  }

  std::vector<std::uint64_t> words_;
};

}  // namespace certlp::detail::simplex
