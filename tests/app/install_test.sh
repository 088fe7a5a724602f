#!/usr/bin/env bash
# Installs a build into a scratch folder, and uses it from elsewhere as its users would.
#   install_test.sh BUILD_FOLDER program|library|headers|package
set -euo pipefail
build=$1
samples=$(cd "$(dirname "$0")/../samples" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

expect() { # TEXT PATTERN
    grep -qE -- "$2" <<<"$1" || { echo "expected /$2/ in: $1" >&2 && exit 1; }
}

case $2 in
program)
    cmake --install "$build" --prefix usr --component program
    expect "$(usr/bin/tourlab solve uniform50 --generations 300 --json)" '"cost":7210,'
    expect "$(usr/bin/tourlab-cli solve uniform50 --generations 300 --json)" '"cost":7210,'
    if ldd usr/bin/tourlab-cli | grep -i qt; then exit 1; fi
    desktop-file-validate usr/share/applications/*.desktop
    update-mime-database usr/share/mime 2>/dev/null
    expect "$(cat usr/share/mime/globs2)" 'application/x-tourlab:\*\.tourlab'
    test -s "usr/share/icons/hicolor/scalable/apps/$(sed -n 's/^Icon=//p' usr/share/applications/*.desktop).svg"
    expect "$(cat usr/share/metainfo/*.xml)" "release version=\"$(usr/bin/tourlab --version | cut -d' ' -f2)\""
    commands=$(usr/bin/tourlab --help | sed -n '/^S[Uu][Bb]/,/^$/s/^  \([a-z]*\) .*/\1/p')
    expect "$commands" '^solve$'
    for command in $commands; do
        expect "$(zcat -f usr/share/man/man1/tourlab.1*)" "^\.B[IR]? $command\b"
    done
    ;;
library)
    cmake --install "$build" --prefix usr --component library
    cmake -G Ninja -S usr/share/doc/libtourlab-dev/example -B example -DCMAKE_PREFIX_PATH="$scratch/usr"
    cmake --build example
    expect "$(example/compare | tr '\n' ' ')" '^scx 7210 erx 7397 gnx 10166 $'
    ;;
headers)
    cmake --install "$build" --prefix usr --component library
    # No installed header may need a private one, or a library that users are not asked to have.
    {
        cat "$samples/headers-0.2.0.txt" "$samples/headers-0.3.0.txt" | cut -d' ' -f1
        cd usr/include/tourlab && find core -name '*.hpp'
    } | sed 's/.*/#include "&"/' | grep -v /compat/ | cat - "$samples"/names-*.txt >released.cpp
    "${CXX:-c++}" -std=c++20 -I usr/include/tourlab released.cpp "$(find usr -name libtourlab_core.a)" \
        -lfmt -larchive -lpugixml -lz -pthread -o released
    ./released
    if grep -rE '#include <(nlohmann|boost)/' usr/include/tourlab; then exit 1; fi
    ;;
package)
    command -v dpkg-shlibdeps >/dev/null || exit 77
    cpack --config "$build/CPackConfig.cmake" -B "$scratch" -D CPACK_DEBIAN_COMPRESSION_TYPE=gzip # quicker than xz
    depends=$(dpkg-deb --field tourlab_*.deb Depends)
    for needed in libqt6charts6 libqt6svg6 libarchive qt6-qpa-plugins; do
        expect "$depends" "$needed"
    done
    dpkg-deb --extract tourlab_*.deb root
    expect "$(root/usr/bin/tourlab trace --json)" '"cost":266,'
    expect "$(dpkg-deb --contents libtourlab-dev_*.deb)" 'TourLabConfig\.cmake'
    ;;
*) exit 2 ;;
esac
