# Versions of actions with published advisories. A version that ends in `.x` stands for all before the fix.
extensions:
  - addsTo:
      pack: quern/actions-all
      extensible: vulnerableActionsDataModel
    data:
      - ["actions/download-artifact", "4.x", "", "4.1.3"]
      - ["tj-actions/changed-files", "x", "", "46.0.1"]
      - ["tj-actions/verify-changed-files", "x", "", "17.0.0"]
      - ["tj-actions/branch-names", "x", "", "9.0.0"]
      - ["dawidd6/action-download-artifact", "x", "", "6.0.0"]
      - ["gradle/gradle-build-action", "x", "", "2.4.2"]
      - ["hashicorp/vault-action", "x", "", "2.2.0"]
      - ["check-spelling/check-spelling", "x", "", "0.0.19"]
      - ["rlespinasse/github-slug-action", "4.x", "", "4.4.1"]
      - ["atlassian/gajira-create", "x", "", "2.0.1"]
      - ["atlassian/gajira-comment", "x", "", "2.0.2"]
      - ["kartverket/github-workflows", "x", "", "2.7.5"]
      - ["some-natalie/ghas-to-csv", "x", "", "1.0.0"]
      - ["azure/setup-kubectl", "x", "", "3.0.0"]
      - ["embano1/wip", "x", "", "2.0.0"]
      - ["ultralytics/actions", "x", "", "0.0.3"]
      - ["sonarsource/sonarqube-scan-action", "4.x", "", "6.0.0"]
      - ["sonarsource/sonarqube-scan-action", "5.x", "", "6.0.0"]
      - ["step-security/harden-runner", "x", "", "2.12.0"]
