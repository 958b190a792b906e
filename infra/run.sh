#!/usr/bin/env bash
# Runs the five services as separate processes, without Docker, until Ctrl-C or until one of them ends.
set -euo pipefail

usage() {
  cat <<TEXT
usage: $0 [--urls URL] [--data FOLDER] [--broker-port PORT] [--configuration NAME] [--no-build]

  --urls           where the Gateway listens (default http://127.0.0.1:5080)
  --data           for SQLite and the private broker (default supplychain-data)
  --broker-port    of the private broker, which also takes the next two (default 5682)
  --configuration  Release (default) or Debug
  --no-build       use what has been built

ConnectionStrings__RabbitMq names a broker to use in place of a private one, and ConnectionStrings__MongoDb
a store in place of SQLite. The other settings in docs/operating.md are passed on as well.
TEXT
}

root=$(realpath "$(dirname "$0")/..")
urls=${ASPNETCORE_URLS:-http://127.0.0.1:5080} data=${SupplyChain__Data:-supplychain-data} broker_port=5682 configuration=Release build=true
while [ $# -gt 0 ]; do
  case $1 in
    --urls) urls=${2:?needs a URL} && shift ;;
    --data) data=${2:?needs a folder} && shift ;;
    --broker-port) broker_port=${2:?needs a port} && shift ;;
    --configuration) configuration=${2:?needs a name} && shift ;;
    --no-build) build=false ;;
    -h | --help) usage && exit 0 ;;
    *) echo "error: unknown option $1" >&2 && usage >&2 && exit 2 ;;
  esac
  shift
done

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MASSTRANSIT_USAGE_TELEMETRY=false SupplyChain__Data=$data
if $build; then
  # The command's project refers to all five.
  dotnet build "$root/services/Cli" --configuration "$configuration" --verbosity quiet
fi

broker=() services=()

# The services first, so that they can hand unfinished work back to the broker.
stop() {
  for group in "${services[*]}" "${broker[*]}"; do
    # shellcheck disable=SC2086 # A list of process ids.
    [ -z "$group" ] || { kill $group; wait $group; } 2>/dev/null || true
  done
}
trap stop EXIT
trap 'exit 0' INT TERM

broker_answers() { (: </dev/tcp/127.0.0.1/"$broker_port") 2>/dev/null; }

start_broker() {
  if broker_answers; then
    echo "error: port $broker_port is in use. Choose another with --broker-port." >&2
    exit 1
  fi
  "$root/infra/rabbitmq.sh" "$data/rabbitmq" "$broker_port" >/dev/null &
  broker=($!)
  until broker_answers; do
    kill -0 "${broker[0]}" 2>/dev/null || { echo "error: RabbitMQ did not start." >&2 && exit 1; }
    sleep 0.2
  done
  export ConnectionStrings__RabbitMq=amqp://guest:guest@127.0.0.1:$broker_port/
  echo "RabbitMQ: AMQP_URL=$ConnectionStrings__RabbitMq"
}

start_service() {
  dotnet "$root/services/$1/bin/$configuration/net10.0/SupplyChain.$1.dll" --urls "$2" &
  services+=($!)
}

[ -n "${ConnectionStrings__RabbitMq:-}" ] || start_broker
start_service Gateway "$urls"
for worker in ForecastUpdate BoundComputation Optimizer Simulation; do
  start_service $worker http://127.0.0.1:0
done
echo "Gateway: $urls (Ctrl-C stops everything)"
wait -n
