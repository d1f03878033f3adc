#!/bin/sh
# Puts Interwell in this user's application menu. Run it again after moving the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/interwell.desktop"
    printf 'Exec="%s/interwell" %%f\nIcon=%s/interwell.png\n' "$here" "$here"
} > "$menu/interwell.desktop"
echo "Added $menu/interwell.desktop"
