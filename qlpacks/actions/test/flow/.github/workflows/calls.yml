on: issues
jobs:
  composite:
    steps:
      - id: tainted
        uses: ./.github/actions/echo
        with:
          text: ${{ github.event.issue.title }}
      - id: clean
        uses: ./.github/actions/echo
        with:
          text: fixed
      - run: echo ${{ steps.tainted.outputs.text }} # $ code
      - run: echo ${{ steps.clean.outputs.text }}
  call:
    uses: ./.github/workflows/callee.yml
    with:
      text: ${{ github.event.issue.title }}
      fixed: a
    secrets:
      hidden: ${{ github.event.issue.body }}
  after:
    needs: call
    steps:
      - run: echo ${{ needs.call.outputs.text }} # $ code
