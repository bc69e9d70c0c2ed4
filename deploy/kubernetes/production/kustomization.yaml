# Three brokers, two of every service, and monitoring. It needs the Prometheus Operator as well as Strimzi.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: vitalstream
resources: [../base, ../monitoring]
images:
  - { name: vitalstream, newName: vitalstream, newTag: 0.1.0 }
replicas:
  - { name: vitalstream-ingest, count: 2 }
  - { name: vitalstream-aggregate, count: 2 }
  - { name: vitalstream-estimator, count: 2 }
  - { name: vitalstream-lifetable, count: 2 }
  - { name: vitalstream-monitor, count: 2 }
configMapGenerator:
  - name: vitalstream-settings
    behavior: merge
    literals:
      - VITALSTREAM_STANDBY_REPLICAS=1
patches:
  - patch: |
      apiVersion: kafka.strimzi.io/v1
      kind: KafkaNodePool
      metadata: { name: nodes }
      spec:
        template:
          pod:
            # Kafka acknowledges before it syncs, so no two replicas may share a machine.
            affinity:
              podAntiAffinity:
                requiredDuringSchedulingIgnoredDuringExecution:
                  - topologyKey: kubernetes.io/hostname
                    labelSelector:
                      matchLabels: { strimzi.io/name: vitalstream-kafka }
