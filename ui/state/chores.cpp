#include "ui/state/chores.h"

namespace trophic {

void Chores::run(std::function<Sequel()> work) {
    ++pending_;
    pool_.start([this, work = std::move(work)] {
        Sequel sequel;
        try {
            sequel = work();
        } catch (const std::exception& error) {
            sequel = [this, reason = QString::fromUtf8(error.what())] { Q_EMIT failed(reason); };
        }
        QMetaObject::invokeMethod(
            this,
            [this, sequel] {
                --pending_;
                if (sequel) sequel();
            },
            Qt::QueuedConnection);
    });
}

}  // namespace trophic
