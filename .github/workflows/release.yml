name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # Trusted publishing: npm exchanges this job's identity for a short-lived token.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          # Its npm is 11.5.1 or later, as trusted publishing requires.
          node-version: 24
      - run: npm run setup
      # Opens a pull request that applies the changesets; once that is merged, publishes.
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: ${{ vars.PUBLISH == 'true' && 'npm run release:publish' || '' }}
        env:
          GITHUB_TOKEN: ${{ github.token }}
