# Made by: vitalstream topics strimzi
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.registrations
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "false"
spec:
  topicName: "vitalstream.registrations"
  partitions: 6
  config:
    cleanup.policy: "delete"
    message.timestamp.type: "LogAppendTime"
    retention.bytes: "-1"
    retention.ms: "-1"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.reference
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "false"
spec:
  topicName: "vitalstream.reference"
  partitions: 1
  config:
    cleanup.policy: "delete"
    retention.bytes: "-1"
    retention.ms: "-1"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.dead-letters
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.dead-letters"
  partitions: 1
  config:
    cleanup.policy: "delete"
    max.message.bytes: "4194304"
    retention.bytes: "-1"
    retention.ms: "-1"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.releases
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "false"
spec:
  topicName: "vitalstream.releases"
  partitions: 1
  config:
    cleanup.policy: "delete"
    retention.bytes: "-1"
    retention.ms: "-1"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.releases.figures
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "false"
spec:
  topicName: "vitalstream.releases.figures"
  partitions: 1
  config:
    cleanup.policy: "delete"
    retention.bytes: "-1"
    retention.ms: "-1"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.barriers
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.barriers"
  partitions: 1
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.counts
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.counts"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.tfr
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.tfr"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.smr
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.smr"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.death-rates
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.death-rates"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.rates
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.rates"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.priors
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.priors"
  partitions: 1
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.periods
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.periods"
  partitions: 1
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.estimates.weeks
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.estimates.weeks"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.alerts
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.alerts"
  partitions: 1
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: vitalstream.life-tables
  labels:
    strimzi.io/cluster: vitalstream
    vitalstream.io/derived: "true"
spec:
  topicName: "vitalstream.life-tables"
  partitions: 3
  config:
    cleanup.policy: "compact"
    segment.bytes: "33554432"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-ingest
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.registrations", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.reference", patternType: literal }
        operations: [Read, Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.dead-letters", patternType: literal }
        operations: [Read, Write, DescribeConfigs]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-aggregate
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.registrations", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.reference", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.dead-letters", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.barriers", patternType: literal }
        operations: [Read, Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.counts", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: group, name: "vitalstream.aggregate", patternType: literal }
        operations: [Read]
      - resource: { type: transactionalId, name: "vitalstream.aggregate-", patternType: prefix }
        operations: [Write]
      - resource: { type: topic, name: "vitalstream.aggregate-", patternType: prefix }
        operations: [Read, Write, Create, Delete, DescribeConfigs]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-estimator
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.reference", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.counts", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.tfr", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.smr", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.death-rates", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.rates", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.priors", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.periods", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.weeks", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.alerts", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: group, name: "vitalstream.estimator", patternType: literal }
        operations: [Read]
      - resource: { type: transactionalId, name: "vitalstream.estimator-", patternType: prefix }
        operations: [Write]
      - resource: { type: topic, name: "vitalstream.estimator-", patternType: prefix }
        operations: [Read, Write, Create, Delete, DescribeConfigs]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-lifetable
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.estimates.death-rates", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.life-tables", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: group, name: "vitalstream.lifetable", patternType: literal }
        operations: [Read]
      - resource: { type: transactionalId, name: "vitalstream.lifetable-", patternType: prefix }
        operations: [Write]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-monitor
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.registrations", patternType: literal }
        operations: [Describe, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.reference", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.dead-letters", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.releases", patternType: literal }
        operations: [Read, Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.releases.figures", patternType: literal }
        operations: [Read, Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.barriers", patternType: literal }
        operations: [Write, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.counts", patternType: literal }
        operations: [Describe, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.tfr", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.smr", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.death-rates", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.rates", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.priors", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.periods", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.estimates.weeks", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.alerts", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: topic, name: "vitalstream.life-tables", patternType: literal }
        operations: [Read, DescribeConfigs]
      - resource: { type: group, name: "vitalstream.aggregate", patternType: literal }
        operations: [Describe]
      - resource: { type: group, name: "vitalstream.estimator", patternType: literal }
        operations: [Describe]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-subscriber
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.estimates.tfr", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.estimates.smr", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.estimates.death-rates", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.estimates.rates", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.estimates.priors", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.estimates.periods", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.estimates.weeks", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.alerts", patternType: literal }
        operations: [Read]
      - resource: { type: topic, name: "vitalstream.life-tables", patternType: literal }
        operations: [Read]
      - resource: { type: group, name: "vitalstream.subscriber", patternType: prefix }
        operations: [Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: vitalstream-rebuild
  labels:
    strimzi.io/cluster: vitalstream
spec:
  authentication:
    type: scram-sha-512
  authorization:
    type: simple
    acls:
      - resource: { type: topic, name: "vitalstream.registrations", patternType: literal }
        operations: [Describe]
      - resource: { type: topic, name: "vitalstream.reference", patternType: literal }
        operations: [Describe]
      - resource: { type: topic, name: "vitalstream.dead-letters", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.releases", patternType: literal }
        operations: [Describe]
      - resource: { type: topic, name: "vitalstream.releases.figures", patternType: literal }
        operations: [Describe]
      - resource: { type: topic, name: "vitalstream.barriers", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.counts", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.tfr", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.smr", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.death-rates", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.rates", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.priors", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.periods", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.estimates.weeks", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.alerts", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: topic, name: "vitalstream.life-tables", patternType: literal }
        operations: [Create, Delete]
      - resource: { type: group, name: "vitalstream.aggregate", patternType: literal }
        operations: [Delete]
      - resource: { type: group, name: "vitalstream.estimator", patternType: literal }
        operations: [Delete]
      - resource: { type: group, name: "vitalstream.lifetable", patternType: literal }
        operations: [Delete]
      - resource: { type: topic, name: "vitalstream.aggregate-", patternType: prefix }
        operations: [Delete]
      - resource: { type: topic, name: "vitalstream.estimator-", patternType: prefix }
        operations: [Delete]
