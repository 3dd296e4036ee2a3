#!/bin/sh
# Usage: refresh.sh RESULTS DOCS
# Puts each RESULTS/NAME.md between the lines `<!-- bench NAME -->` and `<!-- end -->` of
# DOCS/performance.md, and the chart beside it. A table that was not measured stays as it is.
set -eu
export RESULTS="$1"
page=$2/performance.md

awk '
    $0 == "<!-- end -->" { replacing = 0 }
    !replacing { print }
    /^<!-- bench [a-z]+ -->$/ {
        while ((getline line <(ENVIRON["RESULTS"] "/" $3 ".md")) > 0) {
            print line
            replacing = 1
        }
    }
    END { exit replacing }
' "$page" >"$RESULTS/page" || {
    echo "lcdfb: a table in $page has no <!-- end --> after it" >&2
    exit 1
}
cp "$RESULTS/page" "$page"
[ ! -f "$RESULTS/performance.svg" ] || cp "$RESULTS/performance.svg" "$2"
