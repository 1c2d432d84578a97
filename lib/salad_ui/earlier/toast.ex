defmodule SaladUI.Earlier.Toast do
  @moduledoc false
  # Reads the toasts' options and the toaster's attrs of the earlier SaladUI 1.0.0.

  import SaladUI.Derive

  alias SaladUI.Earlier

  @attrs ~w(colors expand icons mobile-offset swipe-direction width)a
  @reasons %{close: "close-button", command: "programmatic"}

  @doc "A toast's options, in our spelling. All toasts show at their toaster's position."
  @spec options(keyword() | map()) :: keyword()
  def options(opts) do
    opts |> Enum.to_list() |> Keyword.delete(:position) |> rename(:variant, :type)
  end

  @doc "As `options/1`. A new `:variant` ends the duration that came with the old one."
  @spec changes(keyword() | map()) :: keyword()
  def changes(opts) do
    if opts[:variant], do: Keyword.put_new(options(opts), :duration, nil), else: options(opts)
  end

  @doc "Takes its attrs out of `@rest`, and assigns what the script needs of them as `@earlier`."
  @spec assign_toaster(map()) :: map()
  def assign_toaster(assigns) do
    assigns
    |> derive(
      stacked: assigns[:stacked] || (Earlier.on?() and !@rest[:expand]),
      earlier: for_script(@rest, @class),
      class: if(!Earlier.on?(), do: @class),
      offset: offset(@offset, @position)
    )
    |> Map.update!(:rest, &Map.drop(&1, @attrs))
  end

  defp for_script(rest, class) do
    looks = Map.take(rest, [:colors, :icons, :width])

    if Earlier.on?(),
      do: Map.merge(looks, %{class: SaladUI.Helpers.classes(class), reasons: @reasons}),
      else: looks
  end

  defp offset(%{} = edges, position) do
    edge = if String.starts_with?(position, "top"), do: :top, else: :bottom
    edges[edge] || edges["#{edge}"]
  end

  defp offset(length, _position), do: length

  defp rename(opts, old, new) do
    case Keyword.pop(opts, old) do
      {nil, opts} ->
        opts

      {value, opts} ->
        if "#{opts[new] || value}" != "#{value}" do
          raise ArgumentError, "a toast's #{old} and #{new} are one option, so give only one"
        end

        Keyword.put(opts, new, value)
    end
  end
end
