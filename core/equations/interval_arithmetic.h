#pragma once

#include "core/base/interval.h"
#include "core/equations/operation.h"

namespace trophic {

/// Bounds on an operation's result, up to rounding. Everything, where it may be undefined.
Interval encloseOp(Op op, Interval a, Interval b, Interval c);

}  // namespace trophic
