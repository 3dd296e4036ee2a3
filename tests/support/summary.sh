#!/bin/sh
# Usage: summary.sh REPORT...
# Shows what failed or was skipped in the TAP reports, then the totals.
set -u
for report in "$@"; do
    if grep -q '^not ok' "$report"; then
        echo "--- $report"
        grep -v '^ok' "$report"
    else
        sed -n "s/^ok.*# SKIP */$(basename "$report" .tap): skipped /p" "$report"
    fi
done
passed=$(cat "$@" | grep '^ok' | grep -vc '# SKIP')
failed=$(cat "$@" | grep -c '^not ok')
skipped=$(cat "$@" | grep -c '^ok.*# SKIP')
echo "$passed passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ]
