#!/bin/sh
# Usage: run.sh VERSION ROOT COMMANDS
# Runs COMMANDS in a copy of this tree, as an ordinary user with sudo, in a Debian under the folder
# ROOT. That starts with little more than make. It is kept, with all that was installed and built
# there, so a second run is quick. The mirror is $DEBIAN_MIRROR, or the one that apt uses here.
set -eu
version=$1 root=$2 commands=$3
home=/home/user

stop() {
    echo "lcdfb: $*" >&2
    exit 1
}

apt_mirror() {
    # shellcheck disable=SC2016 # apt expands it
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1
}

# The mounts and the processes end with the command. Of the environment, only the ways to the
# network go in.
inside() {
    # shellcheck disable=SC2016 # the inner shell expands them
    timeout 10800 unshare --mount --pid --fork --kill-child sh -ec '
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        exec chroot "$@"' sh "$root" env -i PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \
        ${http_proxy:+"http_proxy=$http_proxy"} ${https_proxy:+"https_proxy=$https_proxy"} \
        ${PIP_INDEX_URL:+"PIP_INDEX_URL=$PIP_INDEX_URL"} "$@"
}

bootstrap() {
    mirror=${DEBIAN_MIRROR:-$(apt_mirror)}
    [ -n "$mirror" ] || stop "apt knows no Debian mirror here: name one in DEBIAN_MIRROR"
    mkdir -p "$root"
    [ -z "$(ls -A "$root")" ] || stop "$root holds no finished Debian: remove it, or name another"
    timeout 3600 debootstrap --variant=minbase --include=ca-certificates,make,sudo "$codename" \
        "$root" "$mirror"
    echo 'user ALL=(ALL) NOPASSWD:SETENV: ALL' >"$root/etc/sudoers.d/user"
    echo 'Defaults !fqdn, env_keep += "http_proxy https_proxy"' >>"$root/etc/sudoers.d/user"
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # packages start no daemons
    chmod +x "$root/usr/sbin/policy-rc.d"
    inside useradd --create-home --uid 1000 --user-group user
}

share_network_settings() {
    for path in /etc/hosts /etc/resolv.conf /etc/pip.conf /usr/local/share/ca-certificates; do
        [ ! -e "$path" ] || cp -RL --remove-destination "$path" "$root${path%/*}"
    done
    inside update-ca-certificates >/dev/null
}

case $version in
12) codename=bookworm ;;
13) codename=trixie ;;
*) stop "DEBIAN is 12 or 13" ;;
esac
[ "$(id -u)" -eq 0 ] || stop "debootstrap and chroot need root: use sudo"

[ -d "$root$home" ] || bootstrap
grep -qx "VERSION_CODENAME=$codename" "$root/usr/lib/os-release" ||
    stop "$root is not Debian $version"
share_network_settings

# Files are compared by content, so make there rebuilds only what has changed.
rsync --recursive --links --perms --checksum --delete --owner --group --chown 1000:1000 \
    --exclude /build --exclude /.git --exclude "/$(realpath --relative-to . "$root")" \
    ./ "$root$home/lcdfb"

inside setpriv --reuid user --regid user --init-groups \
    env --chdir "$home/lcdfb" HOME=$home PATH=$home/.local/bin:/usr/bin sh -ec "$commands"
