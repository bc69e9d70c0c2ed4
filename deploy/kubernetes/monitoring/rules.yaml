# The spec is a plain Prometheus rule file. docs/runbook.md has an entry for each alert.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: vitalstream
spec:
  groups:
    - name: vitalstream
      rules:
        - alert: VitalstreamServiceDown
          expr: max by (service) (up{job="vitalstream"}) == 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "No instance of {{ $labels.service }} answers."
        - alert: VitalstreamUnwatched
          expr: absent(vitalstream_kafka_reachable)
          for: 10m
          labels: { severity: critical }
          annotations:
            summary: "No monitor reports, so most other alerts cannot fire."
        - alert: VitalstreamKafkaAway
          expr: max(vitalstream_kafka_reachable) == 0
          for: 2m
          labels: { severity: critical }
          annotations:
            summary: "Kafka does not answer, so no registration is accepted."
        - alert: VitalstreamStalled
          expr: max by (stage) (vitalstream_stalled) == 1
          for: 10m
          labels: { severity: critical }
          annotations:
            summary: "{{ $labels.stage }} has work and does none of it."
        - alert: VitalstreamPeriodFails
          expr: max(vitalstream_periods_failed) > 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "A period cannot be fitted, and is not served."
        - alert: VitalstreamFiguresLate
          expr: histogram_quantile(0.9, sum by (le) (rate(vitalstream_registration_to_estimate_seconds_bucket[10m]))) > 30
          for: 30m
          labels: { severity: warning }
          annotations:
            summary: "Registrations take over 30 seconds to show."
        - alert: VitalstreamDeadLetters
          expr: max(vitalstream_dead_letters_open) > max(vitalstream_dead_letters_open offset 1h)
          for: 1m
          labels: { severity: warning }
          annotations:
            summary: "Records have become dead letters in the last hour."
        - alert: VitalstreamManyRefusals
          expr: sum(increase(vitalstream_registrations_refused_total[1h])) > 20 + 0.05 * sum(increase(vitalstream_registrations_accepted_total[1h]))
          for: 1m
          labels: { severity: warning }
          annotations:
            summary: "More than one row in twenty is refused."
        - alert: VitalstreamUnplacedCodes
          expr: max(vitalstream_unplaced_codes) > 0
          for: 1h
          labels: { severity: warning }
          annotations:
            summary: "Some events are in no figure, because the area list lacks their codes."
        - alert: VitalstreamFeedQuiet
          expr: time() - max(vitalstream_last_registration_timestamp_seconds) > 24 * 3600
          for: 1m
          labels: { severity: warning }
          annotations:
            summary: "No registration has come for a day."
