#pragma once

#include <QObject>

#include <optional>
#include <utility>

namespace trophic {

enum class Page { Analysis, Experiments, Table, Equations, Data, Lessons, Web, Feeding };

/// Which page of the side panel is open, if any.
class SidePages : public QObject {
    Q_OBJECT

public:
    std::optional<Page> current() const { return page_; }
    void open(std::optional<Page> page) {
        if (std::exchange(page_, page) != page) Q_EMIT changed();
    }
    void toggle(Page page) { open(page_ == page ? std::nullopt : std::optional(page)); }

Q_SIGNALS:
    void changed();

private:
    std::optional<Page> page_;
};

}  // namespace trophic
