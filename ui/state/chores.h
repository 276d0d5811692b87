#pragma once

#include <QThreadPool>

#include <functional>

namespace trophic {

/// Reads and writes files off the GUI thread, one after another. Destroying it waits for them.
class Chores : public QObject {
    Q_OBJECT

public:
    /// What is left to do on the GUI thread. It may be empty.
    using Sequel = std::function<void()>;

    Chores() { pool_.setMaxThreadCount(1); }

    /// If the work throws, failed() tells why.
    void run(std::function<Sequel()> work);
    bool isIdle() const { return pending_ == 0; }

Q_SIGNALS:
    void failed(const QString& reason);

private:
    int pending_ = 0;
    QThreadPool pool_;
};

}  // namespace trophic
