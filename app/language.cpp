#include "app/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QStandardPaths>
#include <QTranslator>

#include "core/base/wording.h"

namespace trophic {
namespace {

QTranslator& ownTranslation() {
    static QTranslator translator;
    return translator;
}

std::string translateForEngine(const char* english) {
    const QString translated = ownTranslation().translate("Engine", english);
    return translated.isEmpty() ? english : translated.toStdString();
}

}  // namespace

void chooseLanguage() {
    for (const QString& folder :
         QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, "trophic/translations",
                                   QStandardPaths::LocateDirectory)) {
        if (ownTranslation().load(QLocale(), "trophic", "_", folder)) {
            setTranslator(translateForEngine);
            return;
        }
    }
}

void installLanguage(QCoreApplication& application) {
    // Qt's own words follow only where Trophic's do, or dialogs would be in two languages.
    if (ownTranslation().isEmpty()) return;
    QCoreApplication::installTranslator(&ownTranslation());
    auto* qt = new QTranslator(&application);
    if (qt->load(QLocale(), "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(qt);
}

}  // namespace trophic
