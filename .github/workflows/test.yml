name: Test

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
  test:
    runs-on: ubuntu-24.04
    # Ubuntu's chromium is a snap, and its mariadb-server clashes with the runner's MySQL.
    container:
      image: node:22-bookworm
      options: --init --shm-size=1g
    timeout-minutes: 45
    steps:
      - name: Install Java and Maven
        run: apt-get update -qq && apt-get install -qq -y --no-install-recommends openjdk-17-jdk-headless maven
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('pom.xml', '*/pom.xml', 'libs/*/pom.xml') }}
          restore-keys: maven-
      - run: scripts/test
      - name: Keep the logs of a failure
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: logs
          path: |
            */target/*-reports
            libs/*/target/*-reports
            cli/target/e2e/output*
