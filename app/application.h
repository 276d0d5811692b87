#pragma once

#include <QApplication>

#include <memory>

namespace trophic {

enum class Display { Needed, NotNeeded };

/// Starts Qt, or returns null if it is running already. Throws if a display is needed and there
/// is none, where Qt itself would abort.
std::unique_ptr<QApplication> startQt(Display display);

}  // namespace trophic
