defmodule SaladUI.Imports.Versions do
  @moduledoc false
  # Which names each value of `names:` stands for. A released version never gains a name, since
  # that could clash with an app's own function. So before the first new name after a release,
  # write that release's names to priv/names/VERSION.txt, and raise `@latest`.

  @latest "0.2"

  # It clashes with `Ecto.Query.dynamic/1`.
  @dropped ["dynamic/1"]

  files = Path.wildcard(Path.expand("../../../priv/names/*.txt", __DIR__))
  for file <- files, do: @external_resource(file)

  @frozen Map.new(files, &{Path.basename(&1, ".txt"), MapSet.new(String.split(File.read!(&1)))})
  @all Enum.sort_by([@latest | Map.keys(@frozen)], &Version.parse!(&1 <> ".0"), Version)

  @doc "The versions, oldest first. A `use SaladUI` that names none has the oldest."
  @spec all() :: [String.t()]
  def all, do: @all

  @spec latest() :: String.t()
  def latest, do: @latest

  @spec has?(String.t(), atom(), arity()) :: boolean()
  def has?(@latest, name, arity), do: "#{name}/#{arity}" not in @dropped
  def has?(version, name, arity), do: "#{name}/#{arity}" in Map.fetch!(@frozen, version)
end
