#!/bin/sh
# Usage: install.sh install BUILD VERSION [GENERATED_SOURCE...]
#        install.sh uninstall
# Runs at the root of the tree, with PREFIX and DESTDIR in the environment. Nothing that it
# installs holds the prefix's path, so an installation can be moved.
set -eu
umask 022

stop() {
    echo "lcdfb: $*" >&2
    exit 1
}

# Not every shell expands the ~ in PREFIX=~/.local.
case ${PREFIX:=} in
'') stop "PREFIX is empty" ;;
\~ | \~/*) prefix=$HOME${PREFIX#?} ;;
/*) prefix=$PREFIX ;;
*) prefix=$PWD/$PREFIX ;;
esac
root=${DESTDIR:-}$prefix
case $root in /*) ;; *) root=$PWD/$root ;; esac

# All that an installation consists of. The command is last, so that it never lacks the rest.
parts="share/lcdfb share/doc/lcdfb lib/lcdfb lib/liblcdsim.a lib/pkgconfig/lcdsim.pc
    include/lcdfb include/lcdfb.h include/lcdsim include/lcdsim.h bin/lcdfb"

# People keep clones in places such as ~/.local/share/lcdfb.
check_parts_are_ours() {
    for part in $parts; do
        if [ -e "$root/$part/Makefile" ] || [ -e "$root/$part/.git" ]; then
            stop "$root/$part is a source tree, so it is left alone: choose another PREFIX"
        fi
    done
}

write_pkg_config() {
    cat <<END
prefix=\${pcfiledir}/../..

Name: lcdsim
Description: Pin-level models of monochrome LCD modules
Version: $1
Requires: libpng
Cflags: -I\${prefix}/include
Libs: -L\${prefix}/lib -llcdsim -lm
END
}

gather() {
    build=$1 version=$2
    shift 2
    share=$stage/share/lcdfb
    mkdir -p "$stage/bin" "$stage/include" "$stage/lib/pkgconfig" "$stage/share/doc/lcdfb" \
        "$share/sim/cosim/harness" "$share/sim/cosim/view"
    cp "$build/bin/lcdfb" "$stage/bin"
    cp -RL "$build/lib/lcdfb" "$build/lib/liblcdsim.a" "$stage/lib"
    write_pkg_config "$version" >"$stage/lib/pkgconfig/lcdsim.pc"
    cp -R sw/include/. sim/include/. "$stage/include"
    cp -R rtl sw boards constraints "$share"
    rm -r "$share/sw/host/tool" "$share/sw/host/install" "$share/sw/host/unicode"
    [ $# -eq 0 ] || cp "$@" "$share/sw/fonts"
    cp -R sim/cosim/harness/shim "$share/sim/cosim/harness"
    cp -R sim/cosim/view/window "$share/sim/cosim/view"
    cp -R sim/examples "$share/sim"
    rm -rf "$share"/sim/examples/*/build
    cp -R docs/. "$stage/share/doc/lcdfb"
    sed -i 's|](\.\./|](../../lcdfb/|g' "$stage"/share/doc/lcdfb/*.md
    chmod -R a+rX "$stage"/*
}

# An earlier installation is replaced only once the whole of the new one is on its disk.
install_parts() {
    if ! mkdir -p "$root" 2>/dev/null || ! stage=$(mktemp -d "$root/.lcdfb-XXXXXX" 2>/dev/null); then
        stop "cannot write in $root: choose another PREFIX, such as ~/.local, or use sudo"
    fi
    trap 'rm -rf "$stage"' EXIT
    trap 'exit 1' HUP INT TERM
    gather "$@"
    for part in $parts; do
        mkdir -p "$root/${part%/*}"
        rm -rf "${root:?}/$part"
        mv "$stage/$part" "$root/$part"
    done
    printf 'lcdfb: installed %s\n' "$root/bin/lcdfb" >&2
    case ${DESTDIR:+:$prefix/bin:}:$PATH: in
    *":$prefix/bin:"*) ;;
    *) printf 'lcdfb: %s is not on your PATH\n' "$prefix/bin" >&2 ;;
    esac
}

action=$1
shift
check_parts_are_ours
case $action in
install) install_parts "$@" ;;
uninstall) for part in $parts; do rm -rf "${root:?}/$part"; done ;;
*) stop "there is no action '$action'" ;;
esac
