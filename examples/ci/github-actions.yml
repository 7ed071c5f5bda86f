# Copy to .github/workflows/s124.yml. Set ADAPTER below, and the repository variable S124_REPOSITORY to the git URL of S124Conformance.
# Create the baseline once, and commit it:  s124 run --stdio "…" --baseline s124-baseline.txt --update-baseline
# The gate fails if less is tested, a verdict falls or a harm grows. Update the baseline when you change S124_REF.
name: S-124 conformance
on: [push, pull_request]
permissions:
  contents: read
env:
  ADAPTER: python3 adapter.py
  # Name a tag here, so that the suite changes only when you change it.
  S124_REF: main
  S124_REPOSITORY: ${{ vars.S124_REPOSITORY }}
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    env:
      K: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: "10.0.x"
      - run: git clone --branch "$S124_REF" "${S124_REPOSITORY:?Set the repository variable S124_REPOSITORY}" "$RUNNER_TEMP/s124"
      # Build your adapter here. Exit code 1 is left to the gate, which knows the baseline.
      - run: |
          "$RUNNER_TEMP/s124/run.sh" run --stdio "$ADAPTER" --shard "$K/3" --out "s124-shards/$K" || [ $? -eq 1 ]
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: s124-shard-${{ matrix.shard }}
          path: s124-shards/*/results.json
          overwrite: true
  gate:
    needs: shard
    # Also after a shard has died, since a job that is skipped counts as passed.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: "10.0.x"
      - run: git clone --branch "$S124_REF" "${S124_REPOSITORY:?Set the repository variable S124_REPOSITORY}" "$RUNNER_TEMP/s124"
      - uses: actions/download-artifact@v7
        with:
          pattern: s124-shard-*
          path: s124-shards
      - run: |
          "$RUNNER_TEMP/s124/run.sh" merge s124-shards --baseline s124-baseline.txt --out s124-report
      - if: ${{ !cancelled() && hashFiles('s124-report/summary.md') != '' }}
        run: cat s124-report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: s124-report
          path: s124-report
          overwrite: true
