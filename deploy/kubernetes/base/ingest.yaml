apiVersion: apps/v1
kind: Deployment
metadata:
  name: vitalstream-ingest
  labels: { vitalstream.io/service: ingest }
spec:
  replicas: 1
  selector:
    matchLabels: { vitalstream.io/service: ingest }
  template:
    metadata:
      labels: { vitalstream.io/service: ingest }
    spec:
      containers:
        - name: service
          args: [-Xmx256m, -jar, /opt/vitalstream/services/ingest/quarkus-run.jar]
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: vitalstream-ingest, key: sasl.jaas.config }
            - { name: VITALSTREAM_TOKENS_FILE, value: /etc/vitalstream/access/tokens }
            - { name: QUARKUS_SHUTDOWN_TIMEOUT, value: 40s }
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: access, mountPath: /etc/vitalstream/access, readOnly: true }
          lifecycle:
            # Requests keep coming until the pod has left the Service.
            preStop:
              sleep: { seconds: 5 }
      volumes:
        - name: access
          secret: { secretName: vitalstream-tokens }
---
apiVersion: v1
kind: Service
metadata:
  name: vitalstream-ingest
spec:
  selector: { vitalstream.io/service: ingest }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vitalstream-ingest
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { vitalstream.io/service: ingest }
