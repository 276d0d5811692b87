#pragma once

class QCoreApplication;

namespace trophic {

/// Looks for a translation into the user's language, and has the engine speak it. Call it before a
/// model is opened, since the labels of the built-in ones are translated as they are read.
void chooseLanguage();

/// Has the window speak the chosen language too.
void installLanguage(QCoreApplication& application);

}  // namespace trophic
