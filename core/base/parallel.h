#pragma once

#include <cstddef>
#include <functional>

namespace trophic {

std::size_t coreCount();

/// Runs the same work on so many threads, the calling one among them, and waits for all.
void runOnThreads(std::size_t threads, const std::function<void()>& work);

/// Calls `work` once for each index below `count`, on all cores and in no certain order.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace trophic
