#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace trophic {

std::size_t coreCount() {
    static const std::size_t count = std::max(std::thread::hardware_concurrency(), 1U);
    return count;
}

void runOnThreads(std::size_t threads, const std::function<void()>& work) {
    std::vector<std::future<void>> others;
    for (std::size_t i = 1; i < threads; ++i)
        others.push_back(std::async(std::launch::async, work));
    work();
    for (auto& other : others) other.get();
}

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    runOnThreads(std::min(coreCount(), count), [&] {
        for (std::size_t index = next++; index < count; index = next++) work(index);
    });
}

}  // namespace trophic
