#!/usr/bin/env bash
# Makes the icons for Windows and macOS from tourlab.svg. Needs librsvg2-bin, icoutils and icnsutils.
set -euo pipefail
resources=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
for size in 16 32 48 128 256 512; do
    rsvg-convert --width $size --height $size "$resources/icons/tourlab.svg" --output $size.png
done
icotool --create --output "$resources/package/windows/tourlab.ico" 16.png 32.png 48.png --raw 256.png
png2icns "$resources/package/macos/tourlab.icns" 16.png 32.png 128.png 256.png 512.png
