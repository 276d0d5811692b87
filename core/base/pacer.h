#pragma once

#include <chrono>

namespace trophic {

/// Says when long work should show what it has so far. Quick work never gets a turn.
class Pacer {
public:
    bool isDue() {
        const Clock::time_point now = Clock::now();
        if (now - last_ < std::chrono::milliseconds(200)) return false;
        last_ = now;
        return true;
    }

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point last_ = Clock::now();
};

}  // namespace trophic
