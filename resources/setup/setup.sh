# shellcheck shell=bash disable=SC2034
# Shared by ./run, ./check and .ci: installs what is missing, and builds. Everything it prints goes
# to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

build_packages=(
    g++ cmake ninja-build ccache
    qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev libgl-dev qt6-qpa-plugins qt6-wayland
    fonts-inter libarchive-dev libboost-dev libcli11-dev libcurl-dev libfmt-dev
    libnanoflann-dev libpugixml-dev nlohmann-json3-dev zlib1g-dev
)
test_packages=(
    libbenchmark-dev libgtest-dev libgmock-dev locales parallel
    desktop-file-utils dpkg-dev file poppler-utils python3-deap python3-venv shared-mime-info
)

system_field() {
    sed -n "s/^$1=//p" /etc/os-release 2>/dev/null | tr -d '"'
}

# Whether the distribution's Qt is older than 6.4. A system that has no package lists yet is judged
# by its release, or by that of the Debian or Ubuntu which it is based on.
system_is_too_old() {
    local offered
    offered=$(LC_ALL=C apt-cache policy qt6-base-dev 2>/dev/null | sed -n 's/^ *Candidate: //p')
    if [[ $offered == [0-9]* ]] && dpkg --compare-versions "$offered" lt 6.4; then
        return 0
    fi
    case $(system_field ID):$(system_field VERSION_ID) in
    debian:[0-9] | debian:1[01] | ubuntu:1[0-9].* | ubuntu:2[0-2].*) return 0 ;;
    esac
    grep -qE '_CODENAME="?(stretch|buster|bullseye|xenial|bionic|focal|jammy)"?$' /etc/os-release 2>/dev/null
}

refuse_old_system() {
    system_is_too_old || return 0
    cat >&2 <<END
$(system_field PRETTY_NAME) is too old to build TourLab, which needs Qt 6.4 and CMake 3.25:
Debian 12, Ubuntu 24.04, or later. Nothing has been installed.
If you have all that docs/install.md lists from elsewhere, set TOURLAB_NO_INSTALL=1.
END
    return 1
}

install_missing() {
    local present missing=() package
    present=$(dpkg-query --show --showformat='${db:Status-Status} ${Package} ${Provides}\n' |
        sed -n 's/^installed //p' | tr -s ', ' '\n')
    for package in "$@"; do
        # Any of the packages that provide libcurl-dev will do, and they exclude each other.
        grep -qxF -- "$package" <<<"$present" || missing+=("${package/#libcurl-dev/libcurl4-openssl-dev}")
    done
    ((${#missing[@]} > 0)) || return 0
    refuse_old_system || return 1

    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing missing packages${as_root:+ with sudo}: ${missing[*]}" >&2
    if "${as_root[@]}" true; then
        # One dead source fails the update, though the packages may well be on another.
        "${as_root[@]}" apt-get update -qq >&2 || true
        refuse_old_system || return 1
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -qq --yes --no-install-recommends "${missing[@]}" >&2 </dev/null &&
            return 0
    fi
    echo "They could not be installed. As root, run:" >&2
    echo "  apt-get update && apt-get install ${missing[*]}" >&2
    echo "The portable archive needs no root: see docs/install.md." >&2
    return 1
}

install_packages() {
    if [[ -n ${TOURLAB_NO_INSTALL:-} ]] || ! command -v apt-get >/dev/null ||
        ! command -v dpkg-query >/dev/null; then
        return 0 # configure() names what to install if anything is missing
    fi
    install_missing "$@" || return 1
    # From Debian 13 on, the plug-in that draws the controls' arrows and ticks is packaged apart.
    if [[ " $* " == *" qt6-svg-dev "* ]] &&
        ! compgen -G '/usr/lib/*/qt6/plugins/imageformats/libqsvg.so' >/dev/null; then
        install_missing qt6-svg-plugins
    fi
}

# leave_sudo COMMAND...: under sudo, goes on as the user who called it, if the checkout is theirs.
# Root would otherwise own the build folder, and run the window.
leave_sudo() {
    if ((EUID == 0 && ${SUDO_UID:-0} != 0)) && [[ -n $(find "$root" -maxdepth 0 -user "$SUDO_UID") ]]; then
        exec sudo --user "#$SUDO_UID" --set-home --preserve-env -- "$@"
    fi
}

# configure PRESET [CMAKE_OPTION...]
configure() {
    local output
    if ! output=$(cmake -S "$root" --preset "$@" 2>&1); then
        cat >&2 <<END
$output

TourLab could not be configured. It needs:
  a C++20 compiler, CMake 3.25 or later, and Ninja
  Qt 6.4 or later, with Widgets, Charts and Svg
  Boost's headers, CLI11, fmt, libarchive, nanoflann, nlohmann-json, pugixml and zlib
  libcurl 7.85 or later, or TSPLIB cannot be downloaded; with libc++ before 20, fast_float
  for the tests: GoogleTest with GoogleMock, Google Benchmark, and Qt's Network and Test
END
        return 1
    fi
}

# build PRESET [TARGET...]: silent when there is nothing to do.
build() {
    local folder="$root/build/$1" targets=("${@:2}")
    ((${#targets[@]} > 0)) || targets=(all)
    [[ -f "$folder/build.ninja" ]] || configure "$1" || return 1
    if ! cmake --build "$folder" --target "${targets[@]}" -- -n 2>/dev/null | grep -q 'no work to do'; then
        echo "Building TourLab ($1). The first time takes a few minutes." >&2
        cmake --build "$folder" --target "${targets[@]}" >&2
    fi
}
