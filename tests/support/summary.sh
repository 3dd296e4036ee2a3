#!/bin/sh
# Usage: summary.sh REPORT...
# Shows what failed in the TAP reports, then the totals.
set -u
for report in "$@"; do
    if grep -q '^not ok' "$report"; then
        echo "--- $report"
        grep -v '^ok' "$report"
    fi
done
passed=$(cat "$@" | grep '^ok' | grep -vc '# SKIP')
failed=$(cat "$@" | grep -c '^not ok')
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
