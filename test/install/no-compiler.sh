#!/bin/sh
# A shell for npm's scripts in which every native build fails.
case "$npm_lifecycle_event" in
  preinstall | install | postinstall) exit 1 ;;
esac
exec sh "$@"
