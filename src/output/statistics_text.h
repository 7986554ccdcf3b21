// What --stats shows.
#pragma once

#include "exact/statistics.h"
#include "output/answer_json.h"
#include "output/document.h"

namespace certlp::detail::output {

Json statistics_json(const exact::Statistics& statistics, const integer::Answer& answer);

// The same members, one to a line.
Table statistics_table(const Json& statistics);

}  // namespace certlp::detail::output
