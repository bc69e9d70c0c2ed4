"""Prints every TFR, and then each change: watch_tfr.py KAFKA_HOST:PORT MONITOR_URL"""

import functools
import io
import sys
import urllib.request

import avro.io
import avro.schema
from confluent_kafka import OFFSET_BEGINNING, Consumer, KafkaException, TopicPartition

TOPIC = "vitalstream.estimates.tfr"


@functools.cache
def reader(monitor: str, fingerprint: str) -> avro.io.DatumReader:
    with urllib.request.urlopen(f"{monitor}/api/v1/schemas/{fingerprint}") as answer:
        return avro.io.DatumReader(avro.schema.parse(answer.read().decode()))


def describe(monitor: str, value: bytes) -> str:
    # Two bytes mark the encoding, and the next eight name the schema.
    body = avro.io.BinaryDecoder(io.BytesIO(value[10:]))
    tfr = reader(monitor, value[2:10].hex()).read(body)
    if tfr["estimate"] is None:
        return f"withheld: {tfr['withheld']}"
    return "{value:.4f} ({lower:.4f} to {upper:.4f})".format(**tfr["estimate"])


def main(kafka: str, monitor: str) -> None:
    consumer = Consumer(
        {
            "bootstrap.servers": kafka,
            "isolation.level": "read_committed",
            # The client insists on a group, though nothing is committed to it.
            "group.id": "vitalstream.subscriber.example",
            "enable.auto.commit": False,
        }
    )
    partitions = consumer.list_topics(TOPIC, timeout=30).topics[TOPIC].partitions
    consumer.assign([TopicPartition(TOPIC, p, OFFSET_BEGINNING) for p in partitions])
    while True:
        record = consumer.poll(1)
        if record is None:
            continue
        if record.error():
            raise KafkaException(record.error())
        value = record.value()
        text = "removed" if value is None else describe(monitor, value)
        print(record.key().decode(), text, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
