#include "core/equations/syntax.h"

#include <algorithm>

#include "core/base/wording.h"
#include "core/equations/limits.h"

namespace trophic {

Expr withOperand(Expr parent, Expr operand) {
    parent.span.end = std::max(parent.span.end, operand.span.end);
    parent.height = std::max(parent.height, operand.height + 1);
    if (parent.height > maxTreeHeight)
        throw pastLimit(say("This formula is"), maxTreeHeight, say("operations in a row"),
                        parent.span);
    parent.operands.push_back(std::move(operand));
    return parent;
}

Expr operation(Expr::Kind kind, Expr left, Expr right) {
    Expr parent{.kind = kind, .span = left.span};
    return withOperand(withOperand(std::move(parent), std::move(left)), std::move(right));
}

}  // namespace trophic
