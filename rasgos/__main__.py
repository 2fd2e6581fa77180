from rasgos.cli import run

raise SystemExit(run())
