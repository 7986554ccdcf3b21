// The checker's rules for a certificate that the solver has just made, on several threads.
#pragma once

#include "check/certificate.h"
#include "model/model.h"
#include "support/control.h"

namespace certlp::detail {

// Throws Interrupted at the control's limits.
bool passes_check(const Model& model, const Certificate& certificate, int threads,
                  const Control& control);

}  // namespace certlp::detail
