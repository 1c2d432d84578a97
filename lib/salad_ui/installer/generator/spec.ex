defmodule SaladUI.Installer.Generator.Spec do
  @moduledoc false
  # Checks what `mix salad.gen.component` was asked for, and works out the state machine.

  alias SaladUI.Installer.{Graph, Library}
  alias SaladUI.Text.Suggestion

  defstruct [:name, :role, :machine, parts: [], states: [], transitions: []]

  @type t :: %__MODULE__{}

  @roles ~w(alert alertdialog application article banner button cell checkbox combobox complementary
            contentinfo dialog document feed figure form grid group heading img link list listbox
            listitem log main marquee math menu menubar menuitem meter navigation none note option
            presentation progressbar radio radiogroup region row scrollbar search searchbox
            separator slider spinbutton status switch tab table tablist tabpanel term textbox timer
            toolbar tooltip tree treegrid treeitem)

  @spec new!(String.t(), keyword()) :: t()
  def new!(name, opts) do
    if not (name =~ ~r/^[A-Z][A-Za-z0-9]*\z/) do
      Mix.raise("The name must be in PascalCase, as in ColorSwatch, got: #{inspect(name)}")
    end

    if opts[:role] not in [nil | @roles] do
      Mix.raise("#{opts[:role]} is no ARIA role.#{Suggestion.hint(opts[:role], @roles)}")
    end

    build(%__MODULE__{name: Library.kebab(name), role: opts[:role]}, opts[:machine], opts)
  end

  @doc "The event that a click on the trigger sends in a state: onwards, if there is a way."
  @spec click_event(t(), String.t()) :: String.t() | nil
  def click_event(spec, state) do
    event_to(spec, state, next(spec.states, state)) ||
      Enum.find_value(spec.transitions, fn {from, event, _} -> from == state && event end)
  end

  @spec event_to(t(), String.t(), String.t()) :: String.t() | nil
  def event_to(spec, from, to) do
    List.first(for {^from, event, ^to} <- spec.transitions, do: event)
  end

  defp build(spec, nil, opts) do
    states = words!(opts[:states] || "closed,open", "--states")
    if "all" in states, do: Mix.raise("A state cannot be called all, which means every state.")

    usual = Enum.join(states ++ [if(length(states) == 2, do: "toggle", else: "next")], ",")
    usual = String.replace(usual, ~r/(^|,)closed(?=,)/, "\\1close")

    transitions =
      (opts[:events] || usual)
      |> String.split(~r/[\s,]+/, trim: true)
      |> Enum.flat_map(&transitions!(String.split(&1, ":"), states))
      |> Enum.uniq()

    check!(states, transitions)
    parts = words!(opts[:parts] || "trigger,content", "--parts") -- ["root"]
    %{spec | parts: parts, states: states, transitions: transitions}
  end

  defp build(spec, machine, opts) do
    if opts[:states] || opts[:events] || opts[:role] do
      Mix.raise("--machine brings its own states, events and roles. Leave those flags out.")
    end

    machine = machine |> String.replace_prefix("@zag-js/", "") |> word!("--machine")
    %{spec | machine: machine, parts: words!(opts[:parts] || "root", "--parts") -- ["root"]}
  end

  defp transitions!([event], states) when event in ~w(toggle next) do
    for from <- states, next(states, from) != from, do: {from, event, next(states, from)}
  end

  # `focus` leads to `focused`. An event that names no state, such as `blur`, goes back to the first.
  defp transitions!([event], states) do
    named =
      Enum.find(states, &(&1 == event)) || Enum.find(states, &String.starts_with?(&1, event))

    transitions!([event, named || hd(states)], states)
  end

  defp transitions!([event, to], states) do
    Enum.flat_map(states -- [to], &transitions!([event, &1, to], states))
  end

  defp transitions!([event, from, to], states) do
    for state <- [from, to], state not in states do
      Mix.raise("The event #{event} names the state #{state}, which is not in --states.")
    end

    [{from, word!(event, "--events"), to}]
  end

  defp transitions!(words, _states) do
    Mix.raise("An event is NAME, NAME:TO or NAME:FROM:TO, got: #{Enum.join(words, ":")}")
  end

  defp check!([first | _] = states, transitions) do
    with [{from, event, _} | _] <-
           transitions -- Enum.uniq_by(transitions, &Tuple.delete_at(&1, 2)) do
      Mix.raise("The event #{event} leads from #{from} to more than one state.")
    end

    reached = Graph.reachable([first], &for({from, _, to} <- transitions, from == &1, do: to))

    with [state | _] <- states -- reached do
      Mix.raise(
        "The state #{state} is unreachable from #{first}. " <>
          "Add an event that leads to it, as in --events go:#{first}:#{state}"
      )
    end
  end

  defp next(states, state),
    do: Enum.at(states, Enum.find_index(states, &(&1 == state)) + 1, hd(states))

  defp words!(list, flag) do
    words = list |> String.split(~r/[\s,]+/, trim: true) |> Enum.map(&word!(&1, flag))
    if words == [], do: Mix.raise("#{flag} is empty.")
    with [word | _] <- words -- Enum.uniq(words), do: Mix.raise("#{flag} has #{word} twice.")
    words
  end

  defp word!(word, flag) do
    if word =~ ~r/^[a-z][a-zA-Z0-9]*([-_][a-zA-Z0-9]+)*\z/,
      do: if(flag == "--parts", do: Library.kebab(word), else: word),
      else: Mix.raise("#{flag} takes names such as close-trigger, got: #{inspect(word)}")
  end
end
