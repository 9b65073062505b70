name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # .ci/run installs Chromium with apt, and Ubuntu has it only as a snap.
    container:
      image: debian:bookworm
      options: --init --shm-size=1g
    steps:
      - name: Install a JDK, Maven and promtool
        run: |
          apt-get update -qq
          apt-get install -qq --no-install-recommends ca-certificates git maven openjdk-17-jdk-headless procps prometheus
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml') }}
          restore-keys: maven-
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-reports
          path: "*/target/*-reports"
