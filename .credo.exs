%{
  configs: [
    %{
      name: "default",
      files: %{included: ["lib/", "gallery/lib/", "test/", "bench/", "config/"]},
      checks: %{disabled: [{Credo.Check.Design.AliasUsage, []}]}
    }
  ]
}
