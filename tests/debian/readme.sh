#!/bin/sh
# Runs the README's commands that need no board, as they are printed there, and then uses the
# installed command. It installs into ~/.local, so it is for run.sh to start.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

blocks_in() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" README.md
}

blocks_in c >app.c
blocks_in sh | grep -v 'needs a board' >"$work/commands"
sh -ex "$work/commands"
test -s glass.png

set -x
lcdfb new "$work/my-project"
make -C "$work/my-project" sim test
echo "lcdfb: the README's commands pass on Debian $(cat /etc/debian_version)"
