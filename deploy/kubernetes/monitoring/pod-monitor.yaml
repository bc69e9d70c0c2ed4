apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: vitalstream
spec:
  selector:
    matchExpressions:
      - { key: vitalstream.io/service, operator: Exists }
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      # The rules and the dashboard go by these two labels.
      relabelings:
        - { action: replace, targetLabel: job, replacement: vitalstream }
        - { action: replace, targetLabel: service, sourceLabels: [__meta_kubernetes_pod_label_vitalstream_io_service] }
