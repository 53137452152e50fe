on: issues
env:
  WIDE: ${{ github.event.issue.title }}
jobs:
  first:
    strategy:
      matrix:
        text: ["${{ github.event.issue.body }}"]
        fixed: [a]
    outputs:
      title: ${{ env.WIDE }}
      number: ${{ github.event.issue.number }}
    steps:
      - run: echo ${{ GitHub['event'].Issue.TITLE }} # $ code
      - run: echo ${{ format('{0}', github.event.issue.body || 'none') }} # $ code
      - run: echo ${{ toJSON(github.event) }} # $ code
      - run: echo ${{ contains(github.event.issue.title, 'bug') }} ${{ github.event.issue.body && 'set' }}
      - run: echo ${{ github.event.issue.body == '' }} ${{ github.event.issue }}
      - run: echo ${{ github.event.pull_request.title }}
      - run: echo ${{ env.WIDE }} # $ code
      - env: { WIDE: fixed }
        run: echo ${{ env.WIDE }}
      - run: echo ${{ matrix.text }} # $ code
      - run: echo ${{ matrix.fixed }} "$WIDE"
      - &shared
        run: echo ${{ github.event.issue.title }} # $ code
  second:
    needs: first
    steps:
      - *shared
      - run: echo ${{ needs.first.outputs.title }} # $ code
      - run: echo ${{ needs.first.outputs.number }}
