from rasgos.cli import main

raise SystemExit(main())
