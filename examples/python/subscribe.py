#!/usr/bin/env python3
"""Prints notifications from RabbitMQ, one JSON document a line.

AMQP_URL names the broker. Needs pika.
"""

import argparse
import itertools
import json
import os
import sys

import pika


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pattern", nargs="?", default="#", help="TYPE.ID with wildcards, such as 'policy.published.*'")
    parser.add_argument("--queue", default="", help="a durable queue, which collects notifications between runs")
    parser.add_argument("--count", type=int, help="stop after this many")
    arguments = parser.parse_args()

    with pika.BlockingConnection(pika.URLParameters(os.environ.get("AMQP_URL", "amqp://127.0.0.1/"))) as connection:
        channel = connection.channel()
        durable = bool(arguments.queue)
        queue = channel.queue_declare(arguments.queue, durable=durable, exclusive=not durable).method.queue
        channel.queue_bind(queue, "notifications", arguments.pattern)
        channel.basic_qos(prefetch_count=100)
        print(f"Listening for {arguments.pattern}", file=sys.stderr, flush=True)

        for delivery, _, body in itertools.islice(channel.consume(queue), arguments.count):
            # After a crash a notification can come twice, with the same eventId.
            print(json.dumps(json.loads(body)), flush=True)
            channel.basic_ack(delivery.delivery_tag)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        pass
    except pika.exceptions.AMQPError as error:
        sys.exit(f"error: not subscribed: {error!r}. Is AMQP_URL right, and has the Gateway been started?")
