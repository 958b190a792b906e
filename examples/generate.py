#!/usr/bin/env python3
"""Writes made-up sales, stock, drivers and receipts beside this script. The same files come out every time."""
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

# For promotions/: units a week in an average store, the regular price, and what a holiday multiplies demand by.
PROMOTED = {"cola": (40, 2.00, 1.3), "lemonade": (25, 1.60, 1.3), "chocolate": (15, 3.00, 2.0)}
HOLIDAYS = {
    "2023-04-09": "Easter", "2023-12-24": "Christmas Eve",
    "2024-03-31": "Easter", "2024-12-24": "Christmas Eve",
    "2025-04-20": "Easter",
}
PLANNED_WEEKS = 8
ELASTICITY = -2.5
FLYER = 1.4
DIP_AFTER = 0.85

# For suppliers/: each one's products, the days between its orders, its shortest lead time, and its mean delay.
SUPPLIERS = {"Roastery": (["coffee-beans", "paper-filters"], 21, 9, 4), "Teahouse": (["green-tea", "iced-tea"], 28, 12, 1)}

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


def offers():
    """About one week in seven has 10% to 30% off, and half of those are in the flyer."""
    for product, (_, regular, _) in PROMOTED.items():
        for week in range(WEEKS + PLANNED_WEEKS):
            cut = (0.1, 0.2, 0.3)[int(3 * uniform())] if uniform() < 0.15 else 0
            yield (product, week), (round(regular * (1 - cut), 2), cut > 0 and uniform() < 0.5)


def drivers(plan):
    yield "product", "date", "price", "flyer", "holiday"
    for date, name in HOLIDAYS.items():
        yield "", date, "", "", name
    for (product, week), (price, in_flyer) in plan.items():
        yield product, FIRST_WEEK + datetime.timedelta(weeks=week), f"{price:.2f}", "yes" if in_flyer else "no", ""


def promoted_sales(plan):
    """One figure is odd: a caterer bought 400 lemonades at the harbour."""
    yield "product", "store", "week", "units"
    holidays = {(datetime.date.fromisoformat(date) - FIRST_WEEK).days // 7 for date in HOLIDAYS}
    for product, (level, regular, holiday) in PROMOTED.items():
        for store in "Harbour", "Market", "Station":
            for week in range(WEEKS):
                price, in_flyer = plan[product, week]
                lift = (price / regular) ** ELASTICITY * (FLYER if in_flyer else 1) * (holiday if week in holidays else 1)
                dip = DIP_AFTER if week > 0 and plan[product, week - 1][0] < regular else 1
                caterer = 400 if (product, store, week) == ("lemonade", "Harbour", 96) else 0
                units = poisson(level * STORES[store] * lift * dip * noise(0.12)) + caterer
                yield product, store, FIRST_WEEK + datetime.timedelta(weeks=week), units


def receipts():
    """The last year's orders, a row for each line. One that has not come yet has no second date."""
    yield "order number", "supplier", "product", "ordered on", "received on"
    today = FIRST_WEEK + datetime.timedelta(weeks=WEEKS)
    for supplier, (products, every, shortest, delay) in SUPPLIERS.items():
        for number, ago in enumerate(range(371, 0, -every)):
            ordered = today - datetime.timedelta(days=ago)
            received = ordered + datetime.timedelta(days=shortest + round(-delay * math.log(1 - uniform())))
            for product in products:
                yield f"{supplier[0]}-{101 + number}", supplier, product, ordered, received if received < today else ""


def write(name, rows):
    with open(pathlib.Path(__file__).parent / name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


write("sales.csv", sales())
write("stock.csv", stock())
planned = dict(offers())
write("promotions/drivers.csv", drivers(planned))
write("promotions/sales.csv", promoted_sales(planned))
write("suppliers/receipts.csv", receipts())
