#!/bin/sh
# Usage: apply.sh TABLE NAME COPY
# Makes COPY a copy of the cores with one mutation in it, and prints the mutation's catcher.
set -eu
table=$1 name=$2 copy=$3

stop() {
    echo "$name $*" >&2
    exit 1
}

field() {
    sed -n "/^$name\$/,/^\$/p" "$table" | sed -En "s/^ +$1 +/${2-}/p"
}

[ "$(grep -cxF -- "$name" "$table")" -eq 1 ] || stop "is not in $table just once"
file=$(field in) FROM=$(field from) TO=$(field to) catcher=$(field '(proof|test)' '\1 ')
if [ -z "$FROM" ] || [ "$FROM" = "$TO" ] || [ -z "$catcher" ]; then
    stop "needs a 'from', a different 'to', and a 'proof' or a 'test'"
fi
[ -f "rtl/$file" ] || stop "no longer applies: there is no rtl/$file"
places=$(grep -oF -- "$FROM" "rtl/$file" | grep -c '') ||:
[ "$places" -eq 1 ] || stop "no longer applies: rtl/$file has '$FROM' in $places places"

rm -rf "$copy"
mkdir -p "$copy"
cp -R rtl/lcdfb.v rtl/common rtl/ks0108 rtl/hd44780 rtl/t6963c "$copy"
export FROM TO
awk '{ at = index($0, ENVIRON["FROM"]) }
     at { $0 = substr($0, 1, at - 1) ENVIRON["TO"] substr($0, at + length(ENVIRON["FROM"])) }
     { print }' "rtl/$file" >"$copy/$file"
echo "$catcher"
