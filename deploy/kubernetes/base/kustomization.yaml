apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - kafka.yaml
  - catalogue.yaml
  - ingest.yaml
  - aggregate.yaml
  - estimator.yaml
  - lifetable.yaml
  - monitor.yaml
  - network.yaml
patches:
  - path: every-service.patch.yaml
    target: { labelSelector: vitalstream.io/service }
configMapGenerator:
  - name: vitalstream-settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=vitalstream-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/vitalstream/kafka/ca.crt
      - QUARKUS_HTTP_HOST=0.0.0.0
      - QUARKUS_HTTP_PORT=8080
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
      - VITALSTREAM_START_PATIENCE=4m
