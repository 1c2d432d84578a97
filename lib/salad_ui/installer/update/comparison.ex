defmodule SaladUI.Installer.Update.Comparison do
  @moduledoc false
  # One file in three versions: as it was copied, as the app has it, and as the library has it now.

  alias SaladUI.Installer.{Plan, Project, Text}
  alias SaladUI.Installer.Update.{Formatting, Merge, MergeBases, MovedScripts}

  defstruct [:path, :from, :base, :mine, :fresh, :text, :state] ++
              [edited?: false, broken?: false, conflicts: []]

  @typedoc """
  `:foreign` is a file of the app's that nothing shows to be a copy, and `:dropped` is an edited
  one that the library no longer has.
  """
  @type state ::
          :missing
          | :current
          | :outdated
          | :merged
          | :conflict
          | :foreign
          | :dropped
          | :unreadable

  @typedoc """
  `text` is what an update makes of it, and is `broken?` if merging has made it invalid Elixir.
  `from` is `path`, unless the library has moved the file.
  """
  @type t :: %__MODULE__{
          path: Path.t(),
          from: Path.t(),
          base: binary() | nil,
          mine: binary() | nil,
          fresh: binary() | nil,
          text: binary() | nil,
          state: state() | nil,
          edited?: boolean(),
          broken?: boolean(),
          conflicts: [Merge.conflict()]
        }

  @doc "Compares the app's files with these fresh copies, each a path and a text."
  @spec all(Plan.t(), Project.t(), [{Path.t(), binary()}]) :: [t()]
  def all(plan, project, fresh) do
    {bases, formatter} = {MergeBases.load!(plan, project), Formatting.formatter(project)}
    load = &load(plan, bases, formatter, &1, &2)
    copies = for {path, _text} = file <- fresh, do: load.(file, path)
    MovedScripts.follow(copies, plan, project, load)
  end

  defp load(plan, bases, formatter, {path, fresh}, from) do
    copy = %__MODULE__{path: path, from: from, fresh: fresh}

    with text when is_binary(text) <- Plan.read(plan, from),
         true <- String.valid?(text) and not String.contains?(text, <<0>>) do
      mine = String.replace(text, "\r\n", "\n")
      copy = %{copy | mine: mine, text: mine, base: MergeBases.get(bases, from, mine)}
      compare(copy, &Formatting.same?(path, &1, &2, formatter), formatter)
    else
      nil -> %{copy | state: :missing, text: fresh}
      false -> %{copy | state: :unreadable}
    end
  end

  defp compare(%{base: base, mine: mine, fresh: fresh} = copy, same?, formatter) do
    cond do
      fresh && same?.(mine, fresh) -> %{copy | state: :current}
      base == nil -> %{copy | state: :foreign}
      true -> follow(%{copy | edited?: not same?.(mine, base)}, formatter)
    end
  end

  defp follow(%{fresh: nil} = copy, _formatter),
    do: %{copy | state: if(copy.edited?, do: :dropped, else: :current)}

  defp follow(copy, formatter) do
    copy =
      if Path.extname(copy.path) == ".ex", do: formatted_like_mine(copy, formatter), else: copy

    cond do
      copy.base == copy.fresh -> %{copy | state: :current}
      copy.edited? -> merge(copy)
      true -> %{copy | state: :outdated, text: copy.fresh}
    end
  end

  # If the app has formatted its copy, the other two are formatted too, so that only edits differ.
  defp formatted_like_mine(copy, formatter) do
    base = formatter.(copy.base)

    if Merge.similarity(base, copy.mine) >= Merge.similarity(copy.base, copy.mine),
      do: %{copy | base: base, fresh: formatter.(copy.fresh)},
      else: copy
  end

  defp merge(copy) do
    {text, conflicts} = Merge.three_way(copy.base, copy.mine, copy.fresh)
    broken? = Path.extname(copy.path) == ".ex" and !Text.parse(text) and !!Text.parse(copy.mine)
    state = if conflicts != [] or broken?, do: :conflict, else: :merged
    %{copy | state: state, text: text, conflicts: conflicts, broken?: broken?}
  end
end
