#!/usr/bin/env bash
# Writes the .env file that docker-compose.yml needs, with new random secrets. It never replaces one.
set -euo pipefail

file=${1:-$(dirname "$0")/../.env}
if [ -e "$file" ]; then
  echo "$file exists, and was left as it is."
  exit 0
fi

umask 077
# In hexadecimal, so that each can stand in a connection string as it is.
for name in SUPPLYCHAIN_API_KEY RABBITMQ_PASSWORD MONGODB_PASSWORD DASHBOARD_TOKEN; do
  echo "$name=$(od -An -N24 -tx1 /dev/urandom | tr -d ' \n')"
done >"$file"
echo "Wrote $(realpath "$file"). Keep it with your backups."
