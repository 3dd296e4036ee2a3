#!/bin/sh
# Usage: run-suite.sh PROGRAM REPORT BUILD
# Runs one cmocka program from the project's root and keeps its TAP output. A crash or a hang
# becomes a failed test in the report, so that the other suites still run.
set -u
program=$1 report=$2
name=$(basename "$program")
LCDFB_BUILD=$(cd "$3" && pwd)
LCDFB_SCRATCH=$LCDFB_BUILD/tests/scratch/$name
export LCDFB_BUILD LCDFB_SCRATCH
rm -rf "$LCDFB_SCRATCH"
mkdir -p "$LCDFB_SCRATCH"
unset MAKEFLAGS MFLAGS MAKELEVEL

start=$(date +%s)
CMOCKA_MESSAGE_OUTPUT=TAP timeout 1800 "$program" >"$report" 2>&1 </dev/null
status=$?
# cmocka 1.1.5 calls a skipped test "not ok".
sed -i 's/^not \(ok .*# SKIP\)/\1/' "$report"
if ! grep -q '^not ok' "$report" && { [ $status -ne 0 ] || ! grep -q '^ok' "$report"; }; then
    echo "not ok - $name ended with status $status" >>"$report"
fi
echo "$name: $(grep '^ok' "$report" | grep -vc '# SKIP') ok in $(($(date +%s) - start)) s"
