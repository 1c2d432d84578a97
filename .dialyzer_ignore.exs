# Types are checked in the source alone.
[
  ~r"^test/",
  # It calls TwMerge only in an app that has it.
  {"lib/salad_ui/earlier/helpers.ex", :unknown_function}
]
