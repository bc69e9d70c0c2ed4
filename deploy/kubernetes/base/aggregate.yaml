apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: vitalstream-aggregate
  labels: { vitalstream.io/service: aggregate }
spec:
  serviceName: vitalstream-workers
  podManagementPolicy: Parallel
  replicas: 1
  selector:
    matchLabels: { vitalstream.io/service: aggregate }
  template:
    metadata:
      labels: { vitalstream.io/service: aggregate, vitalstream.io/worker: "true" }
    spec:
      containers:
        - name: service
          args: [-Xmx1g, -jar, /opt/vitalstream/services/aggregate/quarkus-run.jar]
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: vitalstream-aggregate, key: sasl.jaas.config }
            - { name: VITALSTREAM_STATE_DIR, value: /var/lib/vitalstream/state }
          resources:
            requests: { cpu: 500m, memory: 2Gi }
            limits: { memory: 2Gi }
          volumeMounts:
            - { name: state, mountPath: /var/lib/vitalstream }
  volumeClaimTemplates:
    - metadata: { name: state }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vitalstream-aggregate
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { vitalstream.io/service: aggregate }
