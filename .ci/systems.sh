# shellcheck shell=bash disable=SC2154
# For .ci/slow: a minimal Debian in a folder, with one ordinary user. Needs root.

# new_system RELEASE [PACKAGE]: sets `system` to its folder.
new_system() {
    install_packages debootstrap imagemagick xdotool xvfb
    system=$root/build/systems/$1
    rm -rf --one-file-system "$system"
    mkdir -p "$root/build/systems/cache"
    echo "Making a minimal Debian $1" >&2
    debootstrap --variant=minbase ${2:+"--include=$2"} --cache-dir "$root/build/systems/cache" \
        "$1" "$system" "$(debian_mirror)" >/dev/null
    chroot "$system" useradd --create-home --uid 1500 student
    if [[ ${2:-} == sudo ]]; then
        echo 'student ALL=(ALL) NOPASSWD: ALL' >"$system/etc/sudoers.d/student"
        echo "127.0.0.1 localhost $(uname -n)" >"$system/etc/hosts"
    fi
}

# The mounts are private to the command, and go when it ends.
student_command() {
    # shellcheck disable=SC2016
    command=(unshare --mount sh -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        exec chroot --userspec 1500:1500 "$0" "$@"' "$system"
        env -i --chdir /home/student HOME=/home/student LANG=C.UTF-8 PATH=/usr/bin:/bin)
}

as_student() {
    local command
    student_command
    "${command[@]}" "$@"
}

copy_checkout() {
    git -C "$root" ls-files -z | tar --directory "$root" --null --files-from - -cf - | as_student tar -xf -
}

# opens_window PICTURE COMMAND...: races in a real window, which must change, and saves its picture.
opens_window() (
    picture=$1
    shift
    exec {displays}< <(exec Xvfb -displayfd 1 -screen 0 1366x768x24 2>/dev/null)
    server=$!
    read -r display <&"$displays"
    export DISPLAY=:$display
    student_command
    "${command[@]}" DISPLAY="$DISPLAY" "$@" &
    trap 'kill $! $server' EXIT
    window=$(timeout 60 xdotool search --sync --onlyvisible --name 'europe38')
    sleep 2
    import -window root "$picture.before.png"
    xdotool windowfocus "$window" key space sleep 3
    import -window root "$picture"
    changed=$(compare -metric AE "$picture.before.png" "$picture" null: 2>&1) || true
    rm "$picture.before.png"
    ((changed > 10000))
    echo "Look at $picture"
)
