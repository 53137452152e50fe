on: [pull_request_target, push]
jobs:
  steps:
    steps:
      - run: a # $ open=code+injection+race
      - if: github.event.pull_request.head.repo.full_name == github.repository
        run: a
      - if: github.event.pull_request.head.repo.full_name != github.repository
        run: a # $ open=code+injection+race
      - if: "!github.event.pull_request.head.repo.fork && success()"
        run: a
      - if: github.event_name == 'push' || github.event.pull_request.author_association == 'MEMBER'
        run: a
      - if: github.event.pull_request.draft || github.event.pull_request.author_association == 'MEMBER'
        run: a # $ open=code+injection+race
      - if: contains(github.event.pull_request.labels.*.name, 'safe')
        run: a # $ open=race
      - if: "!contains(github.event.pull_request.labels.*.name, 'skip')"
        run: a # $ open=code+injection+race
      - if: github.actor == 'dependabot[bot]'
        run: a # $ open=code+injection+race
      - if: ${{ github.actor }} == 'maintainer'
        run: a # $ open=code+injection+race
  approve:
    environment: review
  approved:
    needs: approve
    steps:
      - run: a # $ open=race
  regardless:
    needs: approve
    if: always()
    steps:
      - run: a # $ open=code+injection+race
  retested:
    needs: approve
    if: always() && needs.approve.result == 'success'
    steps:
      - run: a # $ open=race
