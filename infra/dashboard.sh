#!/usr/bin/env bash
# dashboard.sh [PAGE_PORT [OTLP_PORT]]
# Runs the dashboard for traces, metrics and logs on loopback, in the foreground, and prints the link that signs in.
# The first run downloads it from NuGet.
set -euo pipefail

infra=$(realpath "$(dirname "$0")")
packages=$infra/../artifacts/dashboard
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 ASPIRE_DASHBOARD_TELEMETRY_OPTOUT=true

if [ ! "$packages/restored" -nt "$infra/Dashboard.proj" ]; then
  rm -rf "$packages"
  dotnet restore "$infra/Dashboard.proj" --packages "$packages" --verbosity quiet --disable-build-servers
  touch "$packages/restored"
fi

export ASPNETCORE_URLS=http://127.0.0.1:${1:-18888} ASPIRE_DASHBOARD_OTLP_ENDPOINT_URL=http://127.0.0.1:${2:-4317}
export ASPIRE_DASHBOARD_CONFIG_FILE_PATH=$infra/dashboard.json
echo "Start the platform with OTEL_EXPORTER_OTLP_ENDPOINT=$ASPIRE_DASHBOARD_OTLP_ENDPOINT_URL SupplyChain__DashboardUrl=$ASPNETCORE_URLS"
cd "$packages"/aspire.dashboard.sdk.*/*/tools
exec ./Aspire.Dashboard
