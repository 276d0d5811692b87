#pragma once

namespace trophic {

/// A rough search takes about a tenth of the work, for the many samples of a diagram. It may find
/// less, but needs the same evidence for what it claims.
enum class Thoroughness { Full, Rough };

}  // namespace trophic
