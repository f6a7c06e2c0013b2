#!/usr/bin/env bash
# Installs PostgreSQL with pgvector, and PgBouncer for the tests to put before it, on Debian or Ubuntu, and runs
# a throw-away server on loopback.
#
#   export DATABASE_URL="$(scripts/postgres.sh start)"
#   scripts/postgres.sh crash   # ends it at once and keeps its data, for `start` to recover
#   scripts/postgres.sh stop
#
# CAIRN_PG_PORT (default 54329) and CAIRN_PG_DIR choose the port and the data folder.
set -euo pipefail

port="${CAIRN_PG_PORT:-54329}"
data="${CAIRN_PG_DIR:-/tmp/cairn-postgres-$port}"

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
# Postgres refuses to run as root.
as_server() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }
apt_install() { as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"; }
major() { find /usr/lib/postgresql -path '*/bin/initdb' 2>/dev/null | cut -d/ -f5 | sort -n | tail -1; }
tool() { as_server "/usr/lib/postgresql/$(major)/bin/$1" "${@:2}"; }
has_pgvector() { grep -qs halfvec "/usr/share/postgresql/$(major)"/extension/vector--*.sql; }
has_pgbouncer() { [ -x /usr/sbin/pgbouncer ]; }

# Where the system has no recent pgvector, build the source package of Debian 13 from the system's own mirror.
build_pgvector() {
  apt_install "postgresql-server-dev-$(major)" build-essential dpkg-dev
  local work mirror
  work="$(mktemp -d)"
  # shellcheck disable=SC2016
  mirror="$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)"
  mkdir -p "$work/lists/partial" "$work/cache" "$work/none"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$work/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o "Dir::Etc::SourceParts=$work/none"
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
  (cd "$work" && "${apt[@]}" update && "${apt[@]}" source pgvector)
  as_root make -s -j2 -C "$work"/pgvector-*/ install with_llvm=no "PG_CONFIG=/usr/lib/postgresql/$(major)/bin/pg_config"
  as_root rm -rf "$work"
}

install() {
  has_pgvector && has_pgbouncer && return
  as_root apt-get update -qq
  has_pgbouncer || apt_install pgbouncer
  has_pgvector && return
  [ -n "$(major)" ] || apt_install postgresql
  apt_install "postgresql-$(major)-pgvector" 2>/dev/null || true
  has_pgvector || build_pgvector
}

start() {
  install
  [ -f "$data/PG_VERSION" ] || tool initdb -D "$data" -U cairn --auth=trust -E UTF8 --locale=C.UTF-8
  tool pg_ctl -D "$data" status >/dev/null ||
    tool pg_ctl -D "$data" -w -l "$data/server.log" \
      -o "-p $port -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c max_connections=200" start
}

case "${1:-}" in
  install) install >&2 ;;
  start) start >&2; echo "postgres://cairn@127.0.0.1:$port/postgres" ;;
  crash) tool pg_ctl -D "$data" -w -m immediate stop >&2 ;;
  stop) tool pg_ctl -D "$data" -w -m fast stop >&2 && as_server rm -rf "$data" ;;
  *) echo "Usage: $0 install | start | crash | stop" >&2 && exit 2 ;;
esac
