on:
  workflow_run:
    workflows: [Test]
    branches: [main]
jobs:
  steps:
    steps:
      - run: a
