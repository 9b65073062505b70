# promtool test rules deploy/alerts.test.yaml
# Each fault begins at minute 10. Its alert is silent until it has lasted long enough, and then fires.
rule_files: [alerts.yaml]

tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="cpms",instance="a"}', values: 1x9 0x60 }
    alert_rule_test:
      - { alertname: CpmsUnreachable, eval_time: 10m, exp_alerts: [] }
      - alertname: CpmsUnreachable
        eval_time: 11m
        exp_alerts:
          - exp_labels: { job: cpms, instance: a, severity: critical }
            exp_annotations:
              summary: "cpms at a does not answer. Unless a standby has taken over, new cars wait."

  - interval: 1m
    input_series:
      - { series: 'cpms_site_up{site="north",instance="a"}', values: 1x9 0x60 }
      - { series: 'cpms_site_up{site="north",instance="standby"}', values: 0x70 }
    alert_rule_test:
      - { alertname: CpmsSiteDown, eval_time: 10m, exp_alerts: [] }
      - alertname: CpmsSiteDown
        eval_time: 11m
        exp_alerts:
          - exp_labels: { site: north, severity: critical }
            exp_annotations:
              summary: "No process runs north, so new cars wait. Read the log."

  - interval: 1m
    input_series:
      - { series: 'cpms_database_up{instance="a"}', values: 1x9 0x60 }
    alert_rule_test:
      - { alertname: CpmsDatabaseDown, eval_time: 10m, exp_alerts: [] }
      - alertname: CpmsDatabaseDown
        eval_time: 11m
        exp_alerts:
          - exp_labels: { instance: a, severity: critical }
            exp_annotations:
              summary: "a cannot write. See that PostgreSQL runs and has disk space."

  - interval: 1m
    input_series:
      - { series: 'cpms_alerts{site="north",kind="over-limit"}', values: 0x9 1x60 }
      - { series: 'cpms_alerts{site="north",kind="clock-off"}', values: 1x70 }
    alert_rule_test:
      - { alertname: CpmsOverLimit, eval_time: 9m, exp_alerts: [] }
      - alertname: CpmsOverLimit
        eval_time: 10m
        exp_alerts:
          - exp_labels: { site: north, severity: critical }
            exp_annotations:
              summary: "north draws more than its limit. The console's alerts say why."

  - interval: 1m
    input_series:
      - { series: 'cpms_alerts{site="north",kind="limit-not-assured"}', values: 0x9 1x60 }
    alert_rule_test:
      - { alertname: CpmsGroupLimitNotAssured, eval_time: 9m, exp_alerts: [] }
      - alertname: CpmsGroupLimitNotAssured
        eval_time: 10m
        exp_alerts:
          - exp_labels: { site: north, severity: critical }
            exp_annotations:
              summary: "A member of the group of north is out of reach, and may not know that the limit was lowered."

  - interval: 1m
    input_series:
      - { series: 'cpms_site_fits{site="north"}', values: 1x9 0x60 }
      - { series: 'cpms_site_fits{site="standby"}', values: NaN+0x70 }
    alert_rule_test:
      - { alertname: CpmsLimitNotMet, eval_time: 19m, exp_alerts: [] }
      - alertname: CpmsLimitNotMet
        eval_time: 20m
        exp_alerts:
          - exp_labels: { site: north, severity: warning }
            exp_annotations:
              summary: "The chargers of north may draw more than its limit. Look for one that is offline or not trusted."

  - interval: 1m
    input_series:
      - { series: 'cpms_alerts{site="north",kind="draws-over-rating"}', values: 0x9 2x60 }
    alert_rule_test:
      - { alertname: CpmsChargerDisobeys, eval_time: 14m, exp_alerts: [] }
      - alertname: CpmsChargerDisobeys
        eval_time: 15m
        exp_alerts:
          - exp_labels: { site: north, severity: warning }
            exp_annotations:
              summary: "A charger at north does not follow its plan. The console's alerts name it."

  - interval: 1m
    input_series:
      - { series: 'cpms_alerts{site="north",kind="meter-stale"}', values: 0x9 1x60 }
    alert_rule_test:
      - { alertname: CpmsMeterStale, eval_time: 14m, exp_alerts: [] }
      - alertname: CpmsMeterStale
        eval_time: 15m
        exp_alerts:
          - exp_labels: { site: north, severity: warning }
            exp_annotations:
              summary: "The meter of north is silent, so the site is held to its safe value."

  - interval: 1m
    input_series:
      - { series: 'cpms_site_chargers_online{site="north"}', values: 8x9 7x60 }
      - { series: 'cpms_site_chargers{site="north"}', values: 10x70 }
      - { series: 'cpms_site_chargers_online{site="empty"}', values: 0x70 }
      - { series: 'cpms_site_chargers{site="empty"}', values: 0x70 }
    alert_rule_test:
      - { alertname: CpmsChargersOffline, eval_time: 24m, exp_alerts: [] }
      - alertname: CpmsChargersOffline
        eval_time: 25m
        exp_alerts:
          - exp_labels: { site: north, severity: warning }
            exp_annotations:
              summary: "Over a fifth of the chargers of north are offline. Look at its network."

  - interval: 1m
    input_series:
      - { series: 'cpms_group_links_up{instance="a"}', values: 2x9 1x60 }
      - { series: 'cpms_group_links{instance="a"}', values: 2x70 }
    alert_rule_test:
      - { alertname: CpmsLinkDown, eval_time: 14m, exp_alerts: [] }
      - alertname: CpmsLinkDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: { instance: a, severity: warning }
            exp_annotations:
              summary: "a cannot reach a neighbour, so power may lie idle."

  - interval: 1m
    input_series:
      - { series: 'cpms_database_waiting_rows{instance="a"}', values: 500x9 20000x60 }
    alert_rule_test:
      - { alertname: CpmsWritesFallBehind, eval_time: 11m, exp_alerts: [] }
      - alertname: CpmsWritesFallBehind
        eval_time: 12m
        exp_alerts:
          - exp_labels: { instance: a, severity: warning }
            exp_annotations:
              summary: "a has more to write than PostgreSQL takes. Give it a faster disk."

  - interval: 1m
    input_series:
      - { series: 'cpms_tls_expiry_seconds{instance="a"}', values: 1210170x70 }
      - { series: 'cpms_tls_expiry_seconds{instance="plain"}', values: Inf+0x70 }
    alert_rule_test:
      - { alertname: CpmsCertificateExpires, eval_time: 9m, exp_alerts: [] }
      - alertname: CpmsCertificateExpires
        eval_time: 10m
        exp_alerts:
          - exp_labels: { instance: a, severity: warning }
            exp_annotations:
              summary: "The certificate of a has less than 14 days left. Renew it."

  - interval: 1m
    input_series:
      - { series: 'process_files_open_files{job="cpms",instance="a"}', values: 100x9 900x60 }
      - { series: 'process_files_max_files{job="cpms",instance="a"}', values: 1024x70 }
    alert_rule_test:
      - { alertname: CpmsFilesRunOut, eval_time: 14m, exp_alerts: [] }
      - alertname: CpmsFilesRunOut
        eval_time: 15m
        exp_alerts:
          - exp_labels: { job: cpms, instance: a, severity: warning }
            exp_annotations:
              summary: "a is near its limit of open files, and each charger takes one. Raise it."
