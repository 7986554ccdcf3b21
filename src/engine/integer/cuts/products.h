// Cuts from products of binary columns (Adams and Sherali, 1986).
//
// A row y >= a + b - 1 says that y is at least the product of a and b, and a packing row with both
// says that their product is 0. Multiplying "sum of w b <= s" by 1 - a then gives
// "sum of w (b - y) <= s (1 - a)", over any of the b whose product with a is known. The proof
// splits on a. In quadratic assignment these cuts lift a bound of 0 to near the optimum.
#pragma once

#include "integer/cuts/candidate.h"

namespace certlp::detail::integer {

void separate_products(Round& round, std::int64_t most_work);

}  // namespace certlp::detail::integer
