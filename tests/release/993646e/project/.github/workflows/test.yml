# Runs test.script. Set the repository variable LCDFB_URL to lcdfb's git URL, and
# LCDFB_REF to a tag or commit if you want a fixed version.
name: test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - name: Install lcdfb
        env:
          LCDFB_URL: ${{ vars.LCDFB_URL }}
          LCDFB_REF: ${{ vars.LCDFB_REF }}
        run: |
          : "${LCDFB_URL:?set this repository variable to the git URL of lcdfb}"
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git make
          git clone -- "$LCDFB_URL" /tmp/lcdfb
          git -C /tmp/lcdfb checkout "${LCDFB_REF:-HEAD}"
          make -C /tmp/lcdfb install
      - uses: actions/checkout@v4
      - run: make test
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: difference
          path: |
            *-actual.*
            *-diff.png
