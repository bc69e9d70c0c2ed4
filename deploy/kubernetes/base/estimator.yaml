apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: vitalstream-estimator
  labels: { vitalstream.io/service: estimator }
spec:
  serviceName: vitalstream-workers
  podManagementPolicy: Parallel
  replicas: 1
  selector:
    matchLabels: { vitalstream.io/service: estimator }
  template:
    metadata:
      labels: { vitalstream.io/service: estimator, vitalstream.io/worker: "true" }
    spec:
      containers:
        - name: service
          args: [-Xmx1g, -jar, /opt/vitalstream/services/estimator/quarkus-run.jar]
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: vitalstream-estimator, key: sasl.jaas.config }
            - { name: VITALSTREAM_STATE_DIR, value: /var/lib/vitalstream/state }
          resources:
            requests: { cpu: 500m, memory: 1536Mi }
            limits: { memory: 1536Mi }
          volumeMounts:
            - { name: state, mountPath: /var/lib/vitalstream }
  volumeClaimTemplates:
    - metadata: { name: state }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 1Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vitalstream-estimator
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { vitalstream.io/service: estimator }
