on: issue_comment
jobs:
  steps:
    steps:
      - if: github.repository == 'acme/app'
        run: a # $ open=code+injection+race
      - if: contains(fromJSON('["OWNER", "MEMBER"]'), github.event.comment.author_association)
        run: a # $ open=race
      - uses: lannonbr/repo-permission-check-action@v2
      - run: a # $ open=race
