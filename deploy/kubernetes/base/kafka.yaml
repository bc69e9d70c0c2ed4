apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: vitalstream
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: { type: scram-sha-512 }
        networkPolicyPeers:
          - podSelector:
              matchExpressions:
                - { key: vitalstream.io/service, operator: Exists }
          - namespaceSelector:
              matchLabels: { vitalstream.io/subscriber: "true" }
    authorization: { type: simple }
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
      # Ten years. A service that finds its offsets gone publishes old figures again on its way to the new ones.
      offsets.retention.minutes: 5256000
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels:
    strimzi.io/cluster: vitalstream
spec:
  replicas: 3
  roles: [controller, broker]
  jvmOptions: { -Xms: 768m, -Xmx: 768m }
  resources:
    requests: { cpu: 500m, memory: 2Gi }
    limits: { memory: 2Gi }
  storage:
    type: persistent-claim
    size: 100Gi
    deleteClaim: false
