#!/bin/sh
# Usage: docs.sh PAGE...
# Checks that each link to a file or a heading leads somewhere, and that each test named exists.
set -u

# The anchors that GitHub makes of a page's headings.
anchors() {
    sed -n 's/^##* //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

broken_links() {
    grep -o '](\([^):]*\))' "$1" | sed 's/^](//; s/)$//' | while read -r link; do
        file=${link%%#*}
        [ -n "$file" ] && file=$(dirname "$1")/$file || file=$1
        case $link in
        *'#'*) [ -f "$file" ] && anchors "$file" | grep -qxF -e "${link#*#}" ;;
        *) [ -e "$file" ] ;;
        esac || echo "$1: the link to $link leads nowhere"
    done
}

# A test's name is a sentence: four words or more, and no function of the product's.
missing_tests() {
    tr '`' '\n' <"$1" | grep -x '[a-z0-9]\+\(_[a-z0-9]\+\)\{3,\}' | grep -v '^\(lcd\|soc_\)' |
        while read -r name; do
            grep -rqw --include='*.c' "$name" tests || echo "$1: there is no test $name"
        done
}

! for page; do
    broken_links "$page"
    missing_tests "$page"
done | grep . >&2
