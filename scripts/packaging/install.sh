#!/bin/sh
# Installs Fascículo for this user, with its menu entry. / Instala Fascículo para este usuario, con su entrada de menú.
set -eu
cd "$(dirname "$0")"
prefix=${1:-$HOME/.local}
mkdir -p "$prefix"
prefix=$(cd "$prefix" && pwd)
cp -Rf bin share "$prefix/"
entry=share/applications/org.fasciculo.workstation.desktop
{ grep -v '^Exec=' $entry && printf 'Exec="%s/bin/workstation"\n' "$prefix"; } >"$prefix/$entry"
echo "Fascículo: $prefix/bin/workstation"
