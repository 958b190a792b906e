#!/usr/bin/env python3
"""Publishes one demand update or season signal to RabbitMQ, and prints the id of its trace.

AMQP_URL names the broker. Needs pika.
"""

import argparse
import json
import os
import secrets
import sys

import pika


def publish(channel, event, traceparent):
    """Returns once the broker has the event on disk. After an error, send it again: a duplicate does no harm."""
    channel.basic_publish(
        exchange="season-signals" if "season" in event else "demand-updates",
        routing_key="",
        body=json.dumps(event),
        properties=pika.BasicProperties(
            content_type="application/json", delivery_mode=2, headers={"traceparent": traceparent}
        ),
        mandatory=True,
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("event", type=argparse.FileType("rb"), help="a JSON file, or - for standard input")
    parser.add_argument("--traceparent", help="the W3C trace to continue; without it, a new one")
    arguments = parser.parse_args()

    try:
        event = json.load(arguments.event)
    except ValueError as error:
        parser.error(f"{arguments.event.name} is not JSON: {error}")
    traceparent = arguments.traceparent or f"00-{secrets.token_hex(16)}-{secrets.token_hex(8)}-01"

    with pika.BlockingConnection(pika.URLParameters(os.environ.get("AMQP_URL", "amqp://127.0.0.1/"))) as connection:
        channel = connection.channel()
        channel.confirm_delivery()
        publish(channel, event, traceparent)
    print(traceparent[3:35])


if __name__ == "__main__":
    try:
        main()
    except pika.exceptions.AMQPError as error:
        sys.exit(f"error: not published: {error!r}. Is AMQP_URL right, and has the Gateway been started?")
