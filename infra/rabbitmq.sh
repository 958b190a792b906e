#!/usr/bin/env bash
# rabbitmq.sh FOLDER PORT [SETTINGS]
# Runs a private RabbitMQ from the rabbitmq-server package, in the foreground, with its data in FOLDER.
# It listens on loopback only, on PORT and the next two ports: amqp://guest:guest@127.0.0.1:PORT/
# SETTINGS is a file with more lines for rabbitmq.conf.
set -euo pipefail

server=/usr/lib/rabbitmq/bin/rabbitmq-server
if [ $# -lt 2 ] || [ $# -gt 3 ]; then
  echo "usage: $0 FOLDER PORT [SETTINGS]" >&2
  exit 2
elif [ ! -x $server ]; then
  echo "error: RabbitMQ is not installed. On Debian and Ubuntu: sudo apt-get install rabbitmq-server" >&2
  exit 1
fi

mkdir -p "$1"
folder=$(realpath "$1") port=$2
echo '[].' >"$folder/plugins"
: >"$folder/env.conf"
cat "$(dirname "$0")/rabbitmq.conf" - "${@:3}" >"$folder/rabbitmq.conf" <<CONF
listeners.tcp.1 = 127.0.0.1:$port
distribution.listener.interface = 127.0.0.1
CONF

# The name stays the same on any port, because the broker files its queues under it.
export HOME=$folder RABBITMQ_NODENAME=supplychain@localhost RABBITMQ_DIST_PORT=$((port + 1)) ERL_EPMD_PORT=$((port + 2))
export RABBITMQ_CONFIG_FILE=$folder/rabbitmq.conf RABBITMQ_CONF_ENV_FILE=$folder/env.conf RABBITMQ_ENABLED_PLUGINS_FILE=$folder/plugins
export RABBITMQ_MNESIA_BASE=$folder/mnesia RABBITMQ_LOG_BASE=$folder/log RABBITMQ_PID_FILE=$folder/broker.pid
export ERL_EPMD_ADDRESS=127.0.0.1 RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS="-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}"

# Erlang would start its port mapper as a daemon, which would outlive the broker.
epmd &
mapper=$!
$server &
broker=$!
trap 'kill $broker 2>/dev/null || true; wait $broker || true; kill $mapper 2>/dev/null || true' EXIT
trap 'exit 0' INT TERM
wait $broker
