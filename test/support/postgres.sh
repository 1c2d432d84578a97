#!/bin/sh
# Runs a Postgres cluster in a temporary folder, and prints that folder, which has its only socket.
# When the standard input closes, as it does however the caller ends, the cluster is removed.
# The argument is the folder of Postgres's programs.
set -eu
bin=$1

# A socket's path must be short, and TMPDIR may be long.
dir=$(mktemp -d /tmp/salad_ui_postgres.XXXXXX)
cd "$dir"

# Postgres refuses to run as root.
as=
if [ "$(id -u)" = 0 ]; then
  chown nobody "$dir"
  as="runuser -u nobody --"
fi

remove() {
  $as "$bin/pg_ctl" stop -D data -m immediate >/dev/null 2>&1 || true
  rm -rf "$dir"
}
trap remove EXIT
trap exit HUP INT TERM PIPE

settings="-c listen_addresses= -c fsync=off -c shared_buffers=16MB -k $dir -p 5432"

if $as "$bin/initdb" -D data -U postgres -A trust -E UTF8 --locale=C --no-sync >log 2>&1 &&
  $as "$bin/pg_ctl" start -D data -w -o "$settings" </dev/null >>log 2>&1; then
  echo "$dir"
  cat >/dev/null
else
  cat log >&2
  exit 1
fi
