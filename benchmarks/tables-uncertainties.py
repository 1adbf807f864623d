"""The peer of benchmarks/tables: copies a CSV file, adding each row's result with two digits of uncertainty."""
import csv
import sys

from uncertainties import ufloat

sys.stdout.reconfigure(encoding="utf-8")
with open(sys.argv[1], newline="") as source:
    rows = csv.reader(source)
    out = csv.writer(sys.stdout, lineterminator="\n")
    out.writerow(next(rows) + ["result"])
    for row in rows:
        row.append(f"({ufloat(float(row[1]), float(row[2])):.2ufP}) Bq")
        out.writerow(row)
