# One broker and one instance of each service, with the API on this machine's loopback. See docs/deploy.md.
name: vitalstream

x-service: &service
  image: vitalstream
  build:
    context: ../distribution/target
    dockerfile: ../../deploy/Dockerfile
  entrypoint: [java, -XX:+UseSerialGC, -XX:+ExitOnOutOfMemoryError]
  read_only: true
  # Compression and RocksDB load their native libraries from here.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 60s
  depends_on:
    topics: { condition: service_completed_successfully }
  environment: &environment
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    VITALSTREAM_INSTANCE: compose
    VITALSTREAM_STATE_DIR: /var/lib/vitalstream/state

x-api-environment: &api-environment
  <<: *environment
  VITALSTREAM_TOKEN: ${VITALSTREAM_TOKEN:?set it to a secret of 16 characters or more}

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # It has no replica, so it syncs before it acknowledges.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1

  topics:
    <<: *service
    entrypoint: [vitalstream]
    command: [topics, create, --kafka, "kafka:9092"]
    restart: on-failure
    depends_on: [kafka]

  ingest:
    <<: *service
    command: [-Xmx256m, -jar, /opt/vitalstream/services/ingest/quarkus-run.jar]
    environment: *api-environment
    ports: ["127.0.0.1:8641:8080"]

  aggregate:
    <<: *service
    command: [-Xmx1g, -jar, /opt/vitalstream/services/aggregate/quarkus-run.jar]
    volumes: ["aggregate:/var/lib/vitalstream"]

  estimator:
    <<: *service
    command: [-Xmx1g, -jar, /opt/vitalstream/services/estimator/quarkus-run.jar]
    volumes: ["estimator:/var/lib/vitalstream"]

  lifetable:
    <<: *service
    command: [-Xmx256m, -jar, /opt/vitalstream/services/lifetable/quarkus-run.jar]

  monitor:
    <<: *service
    command: [-Xmx2g, -jar, /opt/vitalstream/services/monitor/quarkus-run.jar]
    environment: *api-environment
    ports: ["127.0.0.1:8640:8080"]

volumes:
  kafka:
  aggregate:
  estimator:
