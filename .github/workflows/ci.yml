name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's RabbitMQ and Chromium.
    container: debian:bookworm
    timeout-minutes: 45
    steps:
      - run: apt-get update -qq && apt-get install -qq -y bzip2 ca-certificates curl git libicu72 procps python3
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run --without-shared
