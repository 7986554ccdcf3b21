// What --stats shows.
#pragma once

#include "exact/statistics.h"
#include "output/answer_json.h"

namespace certlp::output {

Json statistics_json(const exact::Statistics& statistics, const integer::Answer& answer);

// The same members, one to a line.
std::string statistics_text(const Json& statistics);

}  // namespace certlp::output
