defmodule SaladUI.Earlier.Helpers do
  @moduledoc """
  The helpers that only the earlier SaladUI had. `use SaladUI` imports them under the setting that
  `SaladUI.Earlier` describes.
  """

  @compile {:no_warn_undefined, TwMerge}

  @doc "Makes an id of a text: in lower case, with `-` for all but ASCII letters and digits."
  @spec id(String.t()) :: String.t()
  def id(text) do
    for <<byte <- text>>, into: "" do
      if byte in ?a..?z or byte in ?A..?Z or byte in ?0..?9,
        do: String.downcase(<<byte>>),
        else: "-"
    end
  end

  @doc "Joins maps of CSS properties, and strings of declarations, for a `style` attribute."
  @spec style([map() | String.t() | nil | false]) :: String.t()
  def style(styles) do
    {maps, texts} = styles |> Enum.filter(& &1) |> Enum.split_with(&is_map/1)
    properties = Enum.reduce(maps, %{}, &Map.merge(&2, &1))
    declarations = for {name, value} <- properties, do: "#{name}: #{value}"
    Enum.map_join(declarations ++ texts, " ", &(String.trim_trailing(&1, ";") <> ";"))
  end

  @doc """
  Picks a class for each of the config's `:variants`, by `chosen` or else its `:default_variants`.

      variant_class(%{variants: %{size: %{sm: "h-7", lg: "h-12"}}}, %{size: "lg"})
  """
  @spec variant_class(map(), map()) :: String.t()
  def variant_class(config, chosen) do
    SaladUI.Helpers.classes(
      for {variant, looks} <- config[:variants] || %{},
          {look, class} <- looks,
          to_string(look) == to_string(chosen[variant] || config[:default_variants][variant]),
          do: class
    )
  end

  @doc "An integer, the one that a string starts with, or else `nil`."
  @spec normalize_integer(term()) :: integer() | nil
  def normalize_integer(value) do
    case is_binary(value) && Integer.parse(value) do
      {integer, _rest} -> integer
      _ -> if is_integer(value), do: value
    end
  end

  @doc ~s(Whether the value is `true` or `"true"`.)
  @spec normalize_boolean(term()) :: boolean()
  def normalize_boolean(value), do: value in [true, "true"]

  @doc """
  A script for `onclick`, which runs the JS commands in an attribute of the nearest element that
  matches `selector`. A strict CSP blocks it.
  """
  @spec exec_closest(String.t(), String.t()) :: String.t()
  def exec_closest(attribute, selector) do
    "(holder => liveSocket.execJS(holder, holder.getAttribute(#{Jason.encode!(attribute)})))" <>
      "(this.closest(#{Jason.encode!(selector)}));"
  end

  @doc "Joins classes. If the app has `:tw_merge`, a later class replaces one that it conflicts with."
  @spec classes(term()) :: String.t()
  def classes(classes) do
    joined = SaladUI.Helpers.classes(classes)
    if Code.ensure_loaded?(TwMerge), do: TwMerge.merge([joined]), else: joined
  end
end
