# Runs test.script. Fill in LCDFB_URL below. It is no repository variable, since pull requests
# from forks do not get those.
name: test

on: [push, pull_request]

permissions:
  contents: read

env:
  LCDFB_URL: ""    # the git URL that you cloned lcdfb from
  LCDFB_REF: HEAD  # or a tag or commit, to hold it at one version

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:13
    timeout-minutes: 30
    steps:
      - name: Install lcdfb
        run: |
          : "${LCDFB_URL:?write the git URL of lcdfb in .github/workflows/test.yml}"
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git make
          git clone -- "$LCDFB_URL" /tmp/lcdfb
          git -C /tmp/lcdfb checkout "${LCDFB_REF:-HEAD}"
          make -C /tmp/lcdfb install
      - uses: actions/checkout@v7
      - run: make test
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: difference
          path: |
            *-actual.*
            *-diff.png
