#include "support/shared_check.h"

#include "check/lp_rules.h"
#include "support/workers.h"

namespace certlp::detail {

bool passes_check(const Model& model, const Certificate& certificate, int threads,
                  const Control& control) {
  const Workers workers(threads, control, "checking the certificate");
  return !check_certificate(model, certificate, [&](int count, const auto& holds) {
    std::atomic<bool> has_failed = false;
    workers.for_each(count, [&](int k) {
      if (!has_failed && !holds(k)) has_failed = true;
    });
  });
}

}  // namespace certlp::detail
