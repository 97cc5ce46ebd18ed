name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4.2.2
      - uses: actions/setup-java@v4.7.1
        with:
          distribution: temurin
          java-version: 17
          cache: maven
          cache-dependency-path: |
            **/pom.xml
            targetplatform/rosin.target
      - run: sudo releng/system-packages
      - run: releng/test
