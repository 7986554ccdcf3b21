// Distinct names, numbered in the order in which they were added.
//
// An open-addressing hash table, at most half full, with no allocation per name: looking names up
// is most of the work of reading a model.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace certlp {

class NameIndex {
 public:
  static constexpr int kAbsent = -1;

  int size() const { return static_cast<int>(names_.size()); }
  const std::string& operator[](int number) const { return names_[number]; }
  int find(std::string_view name) const { return slots_[slot_of(name)]; }

  // False, and no change, if the name is already there.
  bool add(std::string_view name) {
    const std::size_t slot = slot_of(name);
    if (slots_[slot] != kAbsent) return false;
    slots_[slot] = size();
    names_.emplace_back(name);
    if (2 * names_.size() > slots_.size()) {
      slots_.assign(4 * slots_.size(), kAbsent);
      for (int number = 0; number < size(); ++number) slots_[slot_of(names_[number])] = number;
    }
    return true;
  }

 private:
  // The slot that holds `name`, or the empty one where it belongs.
  std::size_t slot_of(std::string_view name) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>{}(name)&mask;
    while (slots_[slot] != kAbsent && names_[slots_[slot]] != name) slot = (slot + 1) & mask;
    return slot;
  }

  std::vector<std::string> names_;
  std::vector<int> slots_ = std::vector<int>(64, kAbsent);  // A power of two.
};

}  // namespace certlp
