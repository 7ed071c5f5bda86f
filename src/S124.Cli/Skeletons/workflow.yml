# Runs the S-124 conformance suite against the adapter.
# Set the repository variable S124_REPOSITORY to the git URL of S124Conformance.
name: S-124 conformance
on: [push, pull_request]
permissions:
  contents: read
jobs:
  s124:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: "10.0.x"
{steps}      - name: Fetch the suite
        run: git clone "${S124_REPOSITORY:?Set the repository variable S124_REPOSITORY}" "$RUNNER_TEMP/s124"
        env:
          S124_REPOSITORY: ${{ vars.S124_REPOSITORY }}
      - name: Run the suite
        run: |
          "$RUNNER_TEMP/s124/run.sh" run --stdio "{command}" --out "$GITHUB_WORKSPACE/s124-report"
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: s124-report
          path: s124-report
