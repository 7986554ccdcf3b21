#include "claim/claim.h"

#include <functional>

#include "model/errors.h"
#include "model/number_text.h"
#include "model/text.h"
#include "support/doubles.h"

namespace certlp::detail::claims {
namespace {

template <class Part, class Same>
void merge_part(std::optional<Part>& ours, std::optional<Part>& theirs, const char* name,
                const Same& same) {
  if (ours && theirs && !same(*ours, *theirs)) {
    malformed("its {} differs from the one given before; certify each result on its own", name);
  }
  if (!ours) ours = std::move(theirs);
}

}  // namespace

Rational half_a_unit(int place) {
  constexpr int kMostInAWord = 18;
  Rational power = 1;
  if (std::abs(place) <= kMostInAWord) {
    std::int64_t word = 1;
    for (int k = 0; k < std::abs(place); ++k) word *= 10;
    power = word;
  } else {
    mpz_class large;
    mpz_ui_pow_ui(large.get_mpz_t(), 10, std::abs(place));
    power = Rational(std::move(large));
  }
  return place < 0 ? 1 / (power * 2) : power / 2;
}

int significant_digits(std::string_view text) {
  int count = 0;
  for (const char c : text) {
    if (to_lower(c) == 'e') break;
    if (is_digit(c) && (count > 0 || c != '0')) ++count;
  }
  return count;
}

Printed printed(std::string_view text, int digits) {
  Printed number{require_number(text)};
  if (digits == kAllDigits || text == "0" || text.find('/') != std::string_view::npos)
    return number;
  const std::size_t exponent_at = std::ranges::find(text, 'e', to_lower) - text.begin();
  const std::size_t point_at = std::min(text.find('.'), exponent_at);
  if (digits == kAsWritten ? point_at + 1 >= exponent_at : number.value.is_zero()) return number;
  int last_place = point_at < exponent_at ? -static_cast<int>(exponent_at - point_at - 1) : 0;
  if (exponent_at < text.size()) last_place += std::stoi(std::string(text.substr(exponent_at + 1)));
  number.radius = half_a_unit(last_place - std::max(digits - significant_digits(text), 0));
  return number;
}

std::vector<double> PrintedVector::rounded() const {
  std::vector<double> result;
  result.reserve(radius.size());
  const bool is_plain = vector.denominator == 1;
  for (const Rational& value : vector.values) {
    ExactSum sum;
    if (!is_plain) sum.add(1, value);
    result.push_back(is_plain ? to_double(value) : to_double(sum, vector.denominator));
  }
  return result;
}

void Claim::drop_iterate() {
  if (status.value_or(ClaimedStatus::kOptimal) == ClaimedStatus::kOptimal) return;
  duals.reset();
  if (status == ClaimedStatus::kFeasible) return;
  objective.reset();
  gap.reset();
  bound.reset();
  if (!ray) point.reset();
}

void Claim::merge(Claim other) {
  const auto same_vector = [](const PrintedVector& a, const PrintedVector& b) {
    return a.vector.values == b.vector.values && a.vector.denominator == b.vector.denominator;
  };
  merge_part(status, other.status, "status", std::equal_to<>());
  const auto same_number = std::mem_fn(&Printed::overlaps);
  merge_part(objective, other.objective, "objective", same_number);
  merge_part(gap, other.gap, "gap", same_number);
  merge_part(bound, other.bound, "bound", same_number);
  if (!point && other.point) {
    is_open = std::move(other.is_open);
    may_be_hundredths = other.may_be_hundredths;
  }
  if (more_digits.empty()) more_digits = std::move(other.more_digits);
  is_only_ray = is_only_ray || other.is_only_ray;
  is_order_guessed = is_order_guessed || other.is_order_guessed;
  notes.insert(notes.end(), other.notes.begin(), other.notes.end());
  merge_part(point, other.point, "point", same_vector);
  merge_part(duals, other.duals, "dual solution", same_vector);
  merge_part(ray, other.ray, "ray", same_vector);
  merge_part(farkas, other.farkas, "Farkas ray", same_vector);
  if (!basis) basis = std::move(other.basis);
  formats.insert(formats.end(), other.formats.begin(), other.formats.end());
}

}  // namespace certlp::detail::claims
