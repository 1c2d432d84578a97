defmodule SaladUI.Installer.Plan do
  @moduledoc false
  # What a task is about to do. Nothing touches the disk until `write!/1`.

  alias SaladUI.Installer.Text

  defstruct files: %{}, notes: [], packages: [], overwrite: false, labels: %{}, failure: nil

  @type status :: :new | :changed | :unchanged | :kept
  @type t :: %__MODULE__{
          files: %{Path.t() => %{before: binary() | nil, text: binary(), kept: boolean()}},
          notes: [String.t()],
          packages: [String.t()],
          overwrite: boolean(),
          labels: %{Path.t() => {atom(), String.t()}},
          failure: String.t() | nil
        }

  @typedoc "An edit gives the new text, or why it is not safe and what the user should add."
  @type edit :: binary() | {:manual, String.t(), [String.t()]}

  @spec new(keyword()) :: t()
  def new(opts), do: %__MODULE__{overwrite: !!opts[:overwrite]}

  @doc "A file's text as the plan would leave it."
  @spec read(t(), Path.t()) :: binary() | nil
  def read(plan, path) do
    case plan.files do
      %{^path => %{text: text}} -> text
      _ -> if bytes = on_disk(path), do: Text.decode(bytes)
    end
  end

  @doc "Plans a whole file. One that exists and differs is the user's, and is kept."
  @spec create(t(), Path.t(), binary()) :: t()
  def create(plan, path, text) do
    current = read(plan, path)

    if current in [nil, text] or plan.overwrite,
      do: put(plan, path, text),
      else: put(plan, path, current, true)
  end

  @doc "Plans a change to a file of the user's. A missing one starts as `initial`."
  @spec edit(t(), Path.t(), binary(), (binary() -> edit())) :: t()
  def edit(plan, path, initial \\ "", change) do
    text = read(plan, path) || initial

    if String.contains?(text, <<0>>) do
      note(plan, "#{Path.relative_to_cwd(path)} is not UTF-8. Save it so, and run this again.")
    else
      case change.(text) do
        {:manual, reason, lines} -> manual(plan, path, reason, lines)
        new -> put(plan, path, new)
      end
    end
  end

  @doc "Plans a change to each of these files. Only those that it alters are listed."
  @spec edit_each(t(), [Path.t()], (binary(), Path.t() -> binary())) :: t()
  def edit_each(plan, paths, change) do
    for path <- paths,
        old = read(plan, path),
        new = change.(old, path),
        new != old,
        reduce: plan do
      plan -> edit(plan, path, fn _text -> new end)
    end
  end

  @spec manual(t(), Path.t(), String.t(), [String.t()]) :: t()
  def manual(plan, path, reason, lines) do
    lines = Enum.map_join(lines, "\n", &("    " <> &1))
    note(plan, "#{Path.relative_to_cwd(path)} needs your hand: #{reason}. Add:\n\n#{lines}")
  end

  @spec note(t(), String.t()) :: t()
  def note(plan, text), do: %{plan | notes: Enum.uniq(plan.notes ++ [text])}

  @doc "A note that ends in a list of these files, if there are any."
  @spec note_files(t(), String.t(), [Path.t()]) :: t()
  def note_files(plan, _text, []), do: plan
  def note_files(plan, text, paths), do: note(plan, "#{text}\n\n#{Text.list_paths(paths)}")

  @doc "Lists a file under another word than its status, with a remark."
  @spec label(t(), Path.t(), :merged | :conflict | :waiting, String.t()) :: t()
  def label(plan, path, label, remark), do: put_in(plan.labels[path], {label, remark})

  @doc "Has the task end with this error, once it has written the rest of the plan."
  @spec fail(t(), String.t()) :: t()
  def fail(plan, message), do: %{plan | failure: message}

  @spec statuses(t()) :: [{Path.t(), status()}]
  def statuses(plan), do: for({path, file} <- Enum.sort(plan.files), do: {path, status(file)})

  @doc "The paths that `write!/1` would write."
  @spec pending(t()) :: [Path.t()]
  def pending(plan),
    do: for({path, status} <- statuses(plan), status in [:new, :changed], do: path)

  @doc "Writes every file, or on a failure puts back what it has written."
  @spec write!(t()) :: :ok
  def write!(plan), do: write_each(pending(plan), plan, [])

  defp write_each([], _plan, _undo), do: :ok

  defp write_each([path | rest], plan, undo) do
    %{before: before, text: text} = plan.files[path]
    undo = [restorer(path, before) | undo]

    with :ok <- File.mkdir_p(Path.dirname(path)),
         :ok <- File.write(path, Text.encode(text, before)) do
      write_each(rest, plan, undo)
    else
      {:error, reason} ->
        Enum.each(undo, & &1.())
        fail!("write", path, reason)
    end
  end

  # Removes a new file, and the folders that were made for it.
  defp restorer(path, nil) do
    parents = Stream.iterate(Path.dirname(path), &Path.dirname/1)
    made = Enum.take_while(parents, &(not File.exists?(&1)))

    fn ->
      File.rm(path)
      Enum.each(made, &File.rmdir/1)
    end
  end

  defp restorer(path, before), do: fn -> File.write(path, before) end

  defp put(plan, path, text, kept \\ false) do
    put_in(plan.files[path], %{before: on_disk(path), text: text, kept: kept})
  end

  defp on_disk(path) do
    case File.read(path) do
      {:ok, bytes} -> bytes
      {:error, reason} when reason in [:enoent, :enotdir] -> nil
      {:error, reason} -> fail!("read", path, reason)
    end
  end

  @spec fail!(String.t(), Path.t(), atom()) :: no_return()
  defp fail!(verb, path, reason) do
    cause = :file.format_error(reason)
    Mix.raise("Could not #{verb} #{Path.relative_to_cwd(path)}: #{cause}. Nothing was changed.")
  end

  defp status(%{kept: true}), do: :kept
  defp status(%{before: nil}), do: :new
  defp status(file), do: if(Text.decode(file.before) == file.text, do: :unchanged, else: :changed)
end
