apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: vitalstream-lifetable
  labels: { vitalstream.io/service: lifetable }
spec:
  # For its name, which its Kafka transactions go by. It stores nothing.
  serviceName: vitalstream-workers
  podManagementPolicy: Parallel
  replicas: 1
  selector:
    matchLabels: { vitalstream.io/service: lifetable }
  template:
    metadata:
      labels: { vitalstream.io/service: lifetable, vitalstream.io/worker: "true" }
    spec:
      containers:
        - name: service
          args: [-Xmx256m, -jar, /opt/vitalstream/services/lifetable/quarkus-run.jar]
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: vitalstream-lifetable, key: sasl.jaas.config }
          resources:
            requests: { cpu: 100m, memory: 512Mi }
            limits: { memory: 512Mi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vitalstream-lifetable
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { vitalstream.io/service: lifetable }
