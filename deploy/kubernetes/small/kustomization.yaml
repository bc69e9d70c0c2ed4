# One of everything, for a trial or a prefecture. Losing the broker's volume loses the data.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: vitalstream
resources: [../base]
images:
  - { name: vitalstream, newName: vitalstream, newTag: 0.1.0 }
patches:
  - patch: |
      apiVersion: kafka.strimzi.io/v1
      kind: Kafka
      metadata: { name: vitalstream }
      spec:
        kafka:
          config:
            default.replication.factor: 1
            min.insync.replicas: 1
            offsets.topic.replication.factor: 1
            transaction.state.log.replication.factor: 1
            transaction.state.log.min.isr: 1
            log.flush.interval.messages: 1
  - patch: |
      apiVersion: kafka.strimzi.io/v1
      kind: KafkaNodePool
      metadata: { name: nodes }
      spec:
        replicas: 1
        storage: { size: 20Gi }
