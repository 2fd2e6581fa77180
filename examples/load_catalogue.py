"""Make the example catalogue's database: python examples/load_catalogue.py catalogo.sqlite"""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

with closing(sqlite3.connect(sys.argv[1])) as database:
    database.executescript(Path(__file__).with_name("catalogo.sql").read_text("utf-8"))
