on:
  workflow_run:
    workflows: [Test]
jobs:
  steps:
    steps:
      - if: github.repository_owner == 'acme'
        run: a # $ open=code+injection+race
      - if: github.event.workflow_run.event == 'push'
        run: a
