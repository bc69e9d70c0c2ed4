apiVersion: apps/v1
kind: Deployment
metadata:
  name: vitalstream-monitor
  labels: { vitalstream.io/service: monitor }
spec:
  replicas: 1
  selector:
    matchLabels: { vitalstream.io/service: monitor }
  template:
    metadata:
      labels: { vitalstream.io/service: monitor }
    spec:
      containers:
        - name: service
          args: [-Xmx2g, -jar, /opt/vitalstream/services/monitor/quarkus-run.jar]
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: { name: vitalstream-monitor, key: sasl.jaas.config }
            - { name: VITALSTREAM_TOKENS_FILE, value: /etc/vitalstream/access/tokens }
            - { name: QUARKUS_SHUTDOWN_TIMEOUT, value: 5s }
            # The login must send the browser back to the address that it used.
            - { name: QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING, value: "true" }
          resources:
            requests: { cpu: 250m, memory: 2560Mi }
            limits: { memory: 2560Mi }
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
  name: vitalstream-monitor
spec:
  selector: { vitalstream.io/service: monitor }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vitalstream-monitor
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { vitalstream.io/service: monitor }
