# Types are checked in the source alone.
[~r"^test/"]
