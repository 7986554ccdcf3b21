#include "check/certificate.h"

namespace certlp::detail {

const char* status_name(Status status) {
  switch (status) {
    case Status::kOptimal:
      return "optimal";
    case Status::kInfeasible:
      return "infeasible";
    case Status::kUnbounded:
      return "unbounded";
    case Status::kUndecided:
      break;
  }
  return "undecided";
}

}  // namespace certlp::detail
