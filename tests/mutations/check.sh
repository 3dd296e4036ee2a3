#!/bin/sh
# Usage: check.sh 'SUITE...' TABLE...
# Checks, without building or running anything, that each mutation still applies and that its
# catcher exists. The first argument names all the suites.
set -u
suites=$1
shift
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

# A catcher is "KIND SUITE NAME", and a test's name may end in a pattern.
exists() {
    read -r kind suite check <<EOF
$1
EOF
    check=${check%%[!a-z0-9_]*}
    case $kind in
    proof) grep -rqw "$check: assert" tests/formal ;;
    test) [ -f "tests/cores/$suite.c" ] && grep -q "$check" "tests/cores/$suite.c" tests/cores/bench/*.c ;;
    suite) echo " $suites " | grep -qF " $suite " && grep -rq --include='*.c' "$check" tests ;;
    esac
}

problems() {
    grep -h '^[a-z]' "$@" | sort | uniq -d | sed 's/$/ is listed twice/'
    grep -H '^[a-z]' "$@" | while IFS=: read -r table name; do
        if ! catcher=$("$(dirname "$0")/apply.sh" "$table" "$name" "$copy" 2>&1); then
            echo "$catcher"
        elif ! exists "$catcher"; then
            echo "$name has lost its catcher, $catcher"
        fi
    done
}

if problems "$@" | grep . >&2; then
    exit 1
fi
echo "$(cat "$@" | grep -c '^[a-z]') mutations apply, and their catchers exist"
