#!/usr/bin/env python3
"""Writes made-up sales.csv and stock.csv beside this script. The same files come out every time."""
import csv
import datetime
import math
import pathlib
import random

FIRST_WEEK = datetime.date(2023, 1, 2)
WEEKS = 104

# Each store's size, as a multiple of an average store's.
STORES = {"Airport": 0.6, "Harbour": 1.0, "Market": 1.6, "Station": 1.2, "University": 0.6}

# Units a week in an average store, growth a year, height of the season, its peak week, and noise beyond a Poisson's.
PRODUCTS = {
    "coffee-beans": (40, 0.0, 0.0, 0, 0.15),
    "green-tea": (12, 0.0, 0.15, 2, 0.25),
    "oat-milk": (25, 0.35, 0.0, 0, 0.20),
    "iced-tea": (30, 0.05, 0.50, 28, 0.20),
    "paper-filters": (6, -0.10, 0.0, 0, 0.30),
    "hand-grinder": (0.4, 0.0, 0.0, 0, 0.50),
}

# Only random() is used, because Python keeps its sequence the same from release to release.
uniform = random.Random(2023).random


def noise(spread):
    """A lognormal factor with mean 1, by Box and Muller's method."""
    normal = math.sqrt(-2 * math.log(1 - uniform())) * math.cos(2 * math.pi * uniform())
    return math.exp(spread * normal - spread**2 / 2)


def poisson(mean):
    """Counts the arrivals in one week."""
    count = 0
    while (mean := mean + math.log(1 - uniform())) > 0:
        count += 1
    return count


def sales():
    yield "product", "store", "week", "units"
    for product, (level, growth, height, peak, spread) in PRODUCTS.items():
        for store, size in STORES.items():
            for week in range(WEEKS):
                trend = (1 + growth) ** (week / 52)
                season = 1 + height * math.cos(2 * math.pi * (week - peak) / 52)
                units = poisson(level * size * trend * season * noise(spread))
                yield product, store, FIRST_WEEK + datetime.timedelta(weeks=week), units


def stock():
    """Each location holds a random number of weeks' sales, and one in five has a delivery on its way."""
    yield "product", "location", "on hand", "on order"
    for product, (level, *_) in PRODUCTS.items():
        for location, size in {"warehouse": sum(STORES.values()), **STORES}.items():
            on_hand = poisson(level * size * (0.5 + 4 * uniform()))
            yield product, location, on_hand, poisson(level * size * 2) if uniform() < 0.2 else 0


for name, rows in ("sales.csv", sales()), ("stock.csv", stock()):
    with open(pathlib.Path(__file__).with_name(name), "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
