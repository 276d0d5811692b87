#include <iostream>

#include "app/command_line.h"

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return static_cast<int>(
        trophic::runCommandLine({argv + 1, argv + argc}, {std::cout, std::cerr}));
}
