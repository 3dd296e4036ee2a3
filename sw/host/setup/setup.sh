#!/bin/sh
# Usage: setup.sh GROUP...
# Installs what the groups need and the machine lacks, from debian.txt and pypi.txt. It says so on
# stderr, and nothing at all when everything is there. setup.mk passes VENV, AUTO_INSTALL and the
# tools' names in the environment.
set -u
exec >&2
here=$(dirname "$0")
groups=" $* "

wanted() {
    case $groups in *" $1 "*) return 0 ;; esac
    return 1
}

stop() {
    echo "lcdfb: $*"
    exit 1
}

# Replaces a leading $VARIABLE in a sign by its value.
resolve() {
    case $1 in
    \$*)
        name=${1%%/*}
        echo "$(printenv "${name#?}")${1#"$name"}"
        ;;
    *) echo "$1" ;;
    esac
}

present() {
    case $1 in
    command) command -v "$2" || command -v "${2%% *}" ;;
    file) [ -e "$2" ] ;;
    header) [ -e "/usr/include/$2" ] || echo "#include <$2>" | $CC -M -MG -x c - | grep "/$2" ;;
    python) "$PYTHON" -c "import $2" ;;
    picolibc) "$RISCV_CC" -print-file-name=picolibc.specs | grep / ;;
    libfuzzer) ls "$(clang -print-runtime-dir)"/libclang_rt.fuzzer* ;;
    esac >/dev/null 2>&1
}

missing_debian() {
    while read -r group package kind sign; do
        wanted "$group" || continue
        present "$kind" "$(resolve "$sign")" || printf ' %s' "$package"
    done <"$here/debian.txt"
}

missing_pypi() {
    while read -r group pin; do
        wanted "$group" || continue
        record=$(echo "${pin%==*}" | tr - _)-${pin#*==}.dist-info
        set -- "$VENV"/lib/python3*/site-packages/"$record"
        [ -d "$1" ] || printf ' %s' "$pin"
    done <"$here/pypi.txt"
}

find_missing() {
    pypi=$(missing_pypi)
    [ -z "$pypi" ] || groups="${groups}python "
    debian=$(missing_debian)
    [ -n "$debian$pypi" ]
}

apt_get() {
    set -- env DEBIAN_FRONTEND=noninteractive timeout 3600 apt-get -qq -o DPkg::Lock::Timeout=600 "$@"
    if [ "$(id -u)" -ne 0 ]; then
        command -v sudo >/dev/null || stop "there is no sudo; as root, run: apt-get install$debian"
        set -- sudo "$@"
    fi
    "$@" </dev/null
}

install_debian() {
    command -v apt-get >/dev/null ||
        stop "this is not Debian: install your system's equivalents of$debian"
    # One unreachable source fails the update, and the others may still have all that we need.
    apt_get update
    # shellcheck disable=SC2086 # a list of names
    apt_get install -y --no-install-recommends $debian || stop "could not install$debian"
    debian=$(missing_debian)
    [ -z "$debian" ] ||
        stop "installed, but still not found:$debian; check the tools named in the environment"
}

install_pypi() {
    [ -x "$VENV/bin/pip" ] || "$PYTHON" -m venv "$VENV" || stop "could not create $VENV"
    # shellcheck disable=SC2086 # a list of names
    timeout 3600 "$VENV/bin/python" -m pip install --quiet --disable-pip-version-check \
        --constraint "$here/pypi-indirect.txt" $pypi || stop "could not install$pypi"
    # A YoWASP tool compiles itself on its first run, and two first runs at once can crash.
    for pin in $pypi; do
        case $pin in yowasp-*) timeout 3600 "$VENV/bin/${pin%==*}" --version >/dev/null ;; esac
    done
    return 0
}

find_missing || exit 0
[ -z "$debian" ] || echo "lcdfb: missing Debian packages:$debian"
[ -z "$pypi" ] || echo "lcdfb: missing PyPI packages, for $VENV:$pypi"
[ "$AUTO_INSTALL" != 0 ] || stop "AUTO_INSTALL=0, so nothing was installed"

# Two makes may start at once, and the second then finds the work done.
mkdir -p "$VENV" || exit 1
if command -v flock >/dev/null; then
    exec 9>"$VENV/.lock"
    flock -w 3600 9 || stop "another set-up has held $VENV/.lock for an hour"
    find_missing || exit 0
fi
echo "lcdfb: installing them (AUTO_INSTALL=0 turns this off)"
[ -z "$debian" ] || install_debian
[ -z "$pypi" ] || install_pypi
