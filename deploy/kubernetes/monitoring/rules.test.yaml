# For promtool, beside the spec of rules.yaml saved as alerts.yaml. Each alert is quiet at one time, and fires at another.
rule_files: [alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - series: up{job="vitalstream", service="ingest", instance="a"}
        values: 1x9 0x20
      - series: up{job="vitalstream", service="ingest", instance="b"}
        values: 1x19 0x10
    alert_rule_test:
      - { alertname: VitalstreamServiceDown, eval_time: 19m }
      - alertname: VitalstreamServiceDown
        eval_time: 26m
        exp_alerts:
          - exp_labels: { severity: critical, service: ingest }
            exp_annotations:
              summary: No instance of ingest answers.
  - interval: 1m
    input_series:
      - series: vitalstream_kafka_reachable
        values: 1x10 stale
    alert_rule_test:
      - { alertname: VitalstreamUnwatched, eval_time: 20m }
      - alertname: VitalstreamUnwatched
        eval_time: 22m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: No monitor reports, so most other alerts cannot fire.
  - interval: 1m
    input_series:
      - series: vitalstream_kafka_reachable
        values: 1x9 0x10
    alert_rule_test:
      - { alertname: VitalstreamKafkaAway, eval_time: 11m }
      - alertname: VitalstreamKafkaAway
        eval_time: 13m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: Kafka does not answer, so no registration is accepted.
  - interval: 1m
    input_series:
      - series: vitalstream_stalled{stage="estimator"}
        values: 1x5 0 1x20
      - series: vitalstream_stalled{stage="aggregate"}
        values: 0x30
    alert_rule_test:
      - { alertname: VitalstreamStalled, eval_time: 15m }
      - alertname: VitalstreamStalled
        eval_time: 18m
        exp_alerts:
          - exp_labels: { severity: critical, stage: estimator }
            exp_annotations:
              summary: estimator has work and does none of it.
  - interval: 1m
    input_series:
      - series: vitalstream_periods_failed
        values: 0x9 1x10
    alert_rule_test:
      - { alertname: VitalstreamPeriodFails, eval_time: 9m }
      - alertname: VitalstreamPeriodFails
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations:
              summary: A period cannot be fitted, and is not served.
  - interval: 1m
    input_series:
      - series: vitalstream_registration_to_estimate_seconds_bucket{le="30.0"}
        values: 0+60x40 2400x60
      - series: vitalstream_registration_to_estimate_seconds_bucket{le="60.0"}
        values: 0+60x100
      - series: vitalstream_registration_to_estimate_seconds_bucket{le="+Inf"}
        values: 0+60x100
    alert_rule_test:
      - { alertname: VitalstreamFiguresLate, eval_time: 40m }
      - alertname: VitalstreamFiguresLate
        eval_time: 90m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Registrations take over 30 seconds to show.
  - interval: 1m
    input_series:
      - series: vitalstream_dead_letters_open
        values: 3x69 4x20
    alert_rule_test:
      - { alertname: VitalstreamDeadLetters, eval_time: 65m }
      - alertname: VitalstreamDeadLetters
        eval_time: 75m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Records have become dead letters in the last hour.
  - interval: 1m
    input_series:
      - series: vitalstream_registrations_accepted_total
        values: 0+100x120
      - series: vitalstream_registrations_refused_total
        values: 0+1x60 60+20x59
    alert_rule_test:
      - { alertname: VitalstreamManyRefusals, eval_time: 60m }
      - alertname: VitalstreamManyRefusals
        eval_time: 120m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: More than one row in twenty is refused.
  - interval: 1m
    input_series:
      - series: vitalstream_unplaced_codes
        values: 0x9 1x80
    alert_rule_test:
      - { alertname: VitalstreamUnplacedCodes, eval_time: 60m }
      - alertname: VitalstreamUnplacedCodes
        eval_time: 75m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: Some events are in no figure, because the area list lacks their codes.
  - interval: 1m
    input_series:
      - series: vitalstream_last_registration_timestamp_seconds
        values: 0x1500
    alert_rule_test:
      - { alertname: VitalstreamFeedQuiet, eval_time: 23h }
      - alertname: VitalstreamFeedQuiet
        eval_time: 24h10m
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations:
              summary: No registration has come for a day.
