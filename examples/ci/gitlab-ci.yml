# Include from .gitlab-ci.yml. Set ADAPTER below, and the CI/CD variable S124_REPOSITORY to the git URL of S124Conformance.
# Create the baseline once, and commit it:  s124 run --stdio "…" --baseline s124-baseline.txt --update-baseline
# The gate fails if less is tested, a verdict falls or a harm grows. Update the baseline when you change S124_REF.
.s124:
  stage: test
  # Any image with git, the .NET 10 SDK and what your adapter needs. Name it in the variable S124_IMAGE.
  image: $S124_IMAGE
  variables:
    ADAPTER: python3 adapter.py
    # Name a tag here, so that the suite changes only when you change it.
    S124_REF: main
  before_script:
    - export SUITE="$(mktemp -d)/s124"
    - git clone --branch "$S124_REF" "${S124_REPOSITORY:?Set the variable S124_REPOSITORY}" "$SUITE"

s124-shard:
  extends: .s124
  parallel: 3
  script:
    # Build your adapter here. Exit code 1 is left to the gate, which knows the baseline.
    - |
      "$SUITE/run.sh" run --stdio "$ADAPTER" --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "s124-shards/$CI_NODE_INDEX" || [ $? -eq 1 ]
  artifacts:
    when: always
    paths:
      - s124-shards/*/results.json

s124-gate:
  extends: .s124
  needs: [s124-shard]
  script:
    - |
      "$SUITE/run.sh" merge s124-shards --baseline s124-baseline.txt --out s124-report
  artifacts:
    when: always
    paths: [s124-report]
    reports:
      junit: s124-report/junit.xml
