# Gives the stateful sets' pods their names. Nothing calls them.
apiVersion: v1
kind: Service
metadata:
  name: vitalstream-workers
spec:
  clusterIP: None
  selector: { vitalstream.io/worker: "true" }
---
# Every service may reach Kafka and DNS, and be reached by Prometheus.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: vitalstream-services
spec:
  podSelector:
    matchExpressions:
      - { key: vitalstream.io/service, operator: Exists }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { vitalstream.io/monitoring: "true" }
      ports: [{ port: http }]
  egress:
    - to:
        - podSelector:
            matchLabels: { strimzi.io/name: vitalstream-kafka }
      ports: [{ port: 9093 }]
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
# The two with an API may also be reached by its clients, and reach an OIDC provider.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: vitalstream-api
spec:
  podSelector:
    matchExpressions:
      - { key: vitalstream.io/service, operator: In, values: [ingest, monitor] }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { vitalstream.io/client: "true" }
      ports: [{ port: http }]
  egress:
    - ports: [{ port: 443 }]
