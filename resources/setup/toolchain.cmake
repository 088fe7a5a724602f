# Warnings, and what each compiler, standard library and system needs.
include(CheckCXXSourceCompiles)
include(CheckCXXSymbolExists)

if(MSVC)
    add_compile_options(/utf-8 /bigobj /Zc:preprocessor)
else()
    add_compile_options(-fno-math-errno)
endif()
# Warnings are for those who can act on them, so a user's build spends no time on looking for them.
if(CMAKE_COMPILE_WARNING_AS_ERROR AND MSVC)
    add_compile_options(/W4)
elseif(CMAKE_COMPILE_WARNING_AS_ERROR)
    add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow
        -Wnon-virtual-dtor -Woverloaded-virtual)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC reports faults that are not there. Version 12 sees overlapping copies where strings are
    # joined; later ones suspect a reference that is looked up by a temporary name; and all see
    # uninitialised members in nested initialisers.
    if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        add_compile_options(-Wno-restrict)
    else()
        add_compile_options(-Wno-dangling-reference)
    endif()
    add_compile_options(-Wno-maybe-uninitialized)
endif()

if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS)
    set(system windows)
else()
    set(system posix)
endif()
if(APPLE)
    list(APPEND CMAKE_PREFIX_PATH /opt/homebrew/opt/libarchive /usr/local/opt/libarchive) # Homebrew's
endif()
if(MINGW)
    add_compile_options(-Wa,-mbig-obj)
endif()

# Before version 20, libc++ hides std::jthread and std::stop_token behind a flag.
check_cxx_symbol_exists(__cpp_lib_jthread version TOURLAB_HAS_JTHREAD)
check_cxx_source_compiles([[
    #include <charconv>
    int main() { double value; const char* text = "1"; std::from_chars(text, text + 1, value); }
    ]] TOURLAB_HAS_FROM_CHARS)
if(NOT TOURLAB_HAS_FROM_CHARS)
    find_path(FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h REQUIRED)
endif()

# For sources that include windows.h, whose macros would spoil the others in a unity build.
function(tourlab_compile_alone_on_windows)
    if(WIN32)
        set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endfunction()
