include(CheckCXXSourceCompiles)

# Lets one source of a target write machine code, if it can. Without that, the meadow is interpreted.
function(trophic_use_asmjit target source)
    find_package(asmjit QUIET)
    if(asmjit_FOUND)
        # AsmJit has no releases, and promises no stable names, so its version says nothing.
        set(CMAKE_REQUIRED_LIBRARIES asmjit::asmjit)
        check_cxx_source_compiles([[
            #include <asmjit/x86.h>
            static_assert(ASMJIT_ARCH_X86 == 64);
            int main() {
                asmjit::x86::Compiler out;
                out.addFunc(asmjit::FuncSignatureT<void>());
                out.newZmmPd();
            }]] TROPHIC_ASMJIT_FITS)
    endif()
    if(NOT asmjit_FOUND OR NOT TROPHIC_ASMJIT_FITS)
        message(STATUS "No fitting AsmJit for x86-64: meadows of densities will run at half the speed")
        return()
    endif()
    set_source_files_properties(${source} PROPERTIES
        SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS TROPHIC_HAS_ASMJIT)
    target_link_libraries(${target} PRIVATE asmjit::asmjit)
endfunction()
