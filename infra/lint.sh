#!/usr/bin/env bash
# Runs ESLint and TypeScript's checker on the pages' scripts that start with "// @ts-check". It needs Node.js and npm.
set -euo pipefail
cd "$(dirname "$0")/.."

npm ci --prefix infra/lint --ignore-scripts --no-audit --no-fund --no-update-notifier --silent
mapfile -t scripts < <(grep -rlx --include='*.js' '// @ts-check' services/Gateway/wwwroot/js)
infra/lint/node_modules/.bin/eslint --config infra/lint/eslint.config.js "${scripts[@]}"
# That first line turns on checkJs for its file alone, so the unchecked scripts that it imports only lend their types.
infra/lint/node_modules/.bin/tsc --allowJs --noEmit --strict --target es2023 --module es2022 --moduleResolution bundler "${scripts[@]}"
