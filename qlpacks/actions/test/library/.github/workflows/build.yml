name: Build
on: [push, pull_request]
env:
  REF: ${{ github.ref }}
jobs:
  test:
    runs-on: ${{ matrix.os }}
    strategy:
      matrix:
        os: [ubuntu-latest, windows-latest]
    steps:
      - uses: Actions/Checkout@v4.1
      - id: make
        if: github.event_name == 'push'
        run: make ${{ env.REF }}
  ship:
    needs: [test]
    uses: acme/flows/.github/workflows/ship.yml@main
