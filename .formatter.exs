[
  import_deps: [:phoenix],
  plugins: [Phoenix.LiveView.HTMLFormatter],
  locals_without_parens: [example: 3, example: 4],
  inputs: ["*.exs", ".*.exs", "{bench,config,gallery,lib,test}/**/*.{ex,exs,heex}"]
]
