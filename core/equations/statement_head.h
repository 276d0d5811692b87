#pragma once

#include "core/equations/outline.h"

namespace trophic {

/// Reads what stands before a statement's formula. The tokens finish with an End.
/// Throws InputError.
StatementOutline readStatementHead(const Tokens& tokens);

}  // namespace trophic
