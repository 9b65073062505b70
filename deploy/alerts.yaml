# Prometheus alert rules. They expect the scrape job to be named cpms.
groups:
  - name: cpms
    rules:
      - alert: CpmsUnreachable
        expr: up{job="cpms"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "cpms at {{ $labels.instance }} does not answer. Unless a standby has taken over, new cars wait."

      - alert: CpmsSiteDown
        expr: max by (site) (cpms_site_up) == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "No process runs {{ $labels.site }}, so new cars wait. Read the log."

      - alert: CpmsDatabaseDown
        expr: cpms_database_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot write. See that PostgreSQL runs and has disk space."

      - alert: CpmsOverLimit
        expr: max by (site) (cpms_alerts{kind="over-limit"}) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.site }} draws more than its limit. The console's alerts say why."

      - alert: CpmsGroupLimitNotAssured
        expr: max by (site) (cpms_alerts{kind="limit-not-assured"}) > 0
        labels: { severity: critical }
        annotations:
          summary: "A member of the group of {{ $labels.site }} is out of reach, and may not know that the limit was lowered."

      - alert: CpmsLimitNotMet
        expr: cpms_site_fits == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The chargers of {{ $labels.site }} may draw more than its limit. Look for one that is offline or not trusted."

      - alert: CpmsChargerDisobeys
        expr: max by (site) (cpms_alerts{kind=~"draws-against-profile|draws-over-rating|profile-not-accepted"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "A charger at {{ $labels.site }} does not follow its plan. The console's alerts name it."

      - alert: CpmsMeterStale
        expr: max by (site) (cpms_alerts{kind="meter-stale"}) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The meter of {{ $labels.site }} is silent, so the site is held to its safe value."

      - alert: CpmsChargersOffline
        expr: cpms_site_chargers_online / cpms_site_chargers < 0.8
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "Over a fifth of the chargers of {{ $labels.site }} are offline. Look at its network."

      - alert: CpmsLinkDown
        expr: cpms_group_links_up < cpms_group_links
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} cannot reach a neighbour, so power may lie idle."

      - alert: CpmsWritesFallBehind
        expr: cpms_database_waiting_rows > 10000
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has more to write than PostgreSQL takes. Give it a faster disk."

      - alert: CpmsCertificateExpires
        expr: cpms_tls_expiry_seconds - time() < 14 * 86400
        labels: { severity: warning }
        annotations:
          summary: "The certificate of {{ $labels.instance }} has less than 14 days left. Renew it."

      - alert: CpmsFilesRunOut
        expr: process_files_open_files{job="cpms"} / process_files_max_files > 0.8
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} is near its limit of open files, and each charger takes one. Raise it."
