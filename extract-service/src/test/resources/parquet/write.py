"""Writes the Parquet files in the current folder with PyArrow."""
from datetime import datetime
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq


def write(name, columns, **options):
    pq.write_table(pa.table(columns), name + ".parquet", store_schema=False, **options)


def decimals(precision, scale, *texts):
    return pa.array([text and Decimal(text) for text in texts], pa.decimal256(precision, scale))


write("decimals", {
    "p39": decimals(39, 2, "1.50", "-0.02", None),
    "p50": decimals(50, 2, "1.50", "-123456789012345678901234567890.25", None),
    "prices": pa.array([[Decimal("1.50")], [], None], pa.list_(pa.decimal256(50, 2))),
    "p76": decimals(76, 38, "1.5", "-0.125", "100"),
    "id": decimals(60, 0, str(10**45 + 1), "2", "-3"),
    "after": [1, 2, 3],
}, row_group_size=2)

seen = [datetime(2023, 5, 6, 20, 0, 0, 123456), None, datetime(2500, 1, 1)]
write("int96", {"seen": pa.array(seen, pa.timestamp("us", "UTC"))}, use_deprecated_int96_timestamps=True)

nanos = 1683403200_123456789
write("timestamps", {
    f"{kind}_{unit}": pa.array([nanos // size], pa.timestamp(unit, zone))
    for kind, zone in [("utc", "UTC"), ("local", None)]
    for unit, size in [("ms", 10**6), ("us", 10**3), ("ns", 1)]
})
