defmodule SaladUI.Release.LiveViewTestTest do
  @moduledoc "The calls that apps' own tests make, on today's controls and on a release's copies."
  use ExUnit.Case

  import Phoenix.ConnTest
  import Phoenix.LiveViewTest
  import SaladUI.Test

  alias SaladUI.Release

  @endpoint Gallery.Endpoint
  @moduletag timeout: 600_000

  defmodule Editor do
    use Phoenix.LiveView

    def mount(_params, %{"control" => control, "value" => value, "test" => test}, socket),
      do: {:ok, socket |> assign(control: control, test: test) |> put_form(%{"x" => value})}

    def handle_event(event, %{"f" => params} = payload, socket) do
      send(socket.assigns.test, {event, params["x"], payload["_target"]})
      {:noreply, put_form(socket, params)}
    end

    defp put_form(socket, params), do: assign(socket, form: to_form(params, as: :f))

    def render(assigns) do
      ~H"""
      <.form for={@form} id="f" phx-change="change" phx-submit="save">
        <.control control={@control} field={@form[:x]} />
      </.form>
      """
    end

    defp control(%{control: {module, function, attrs}, field: field}),
      do: apply(module, function, [Enum.into(attrs, %{field: field, __changed__: nil})])
  end

  one = [options: ~w(a b c)]
  several = [multiple: true] ++ one

  # The function and its attrs, two values, and what it submits when empty.
  controls = [
    {:input, [], "Ada", "Grace", ""},
    {:textarea, [], "Ada", "Grace", ""},
    {:password_input, [], "Ada", "Grace", ""},
    {:editable, [], "Ada", "Grace", ""},
    {:pin_input, [count: 4], "1234", "5678", ""},
    {:checkbox, [], "true", "false", "false"},
    {:switch, [], "true", "false", "false"},
    {:toggle, [inner_block: []], "true", "false", "false"},
    {:select, one, "a", "b", ""},
    {:combobox, one, "a", "b", ""},
    {:listbox, one, "a", "b", ""},
    {:radio_group, one, "a", "b", ""},
    {:toggle_group, one, "a", "b", ""},
    {:select, several, ~w(a c), ~w(b), [""]},
    {:combobox, several, ~w(a c), ~w(b), [""]},
    {:listbox, several, ~w(a c), ~w(b), [""]},
    {:toggle_group, several, ~w(a c), ~w(b), [""]},
    {:checkbox_group, one, ~w(a c), ~w(b), [""]},
    {:tags_input, [], ~w(a c), ~w(b), [""]},
    {:number_input, [locale: "de"], "1234.5", "7", ""},
    {:rating_group, [], "3", "5", ""},
    {:slider, [], "40", "70", "0"},
    {:slider, [range: true], ~w(20 60), ~w(30 40), ~w(0 100)},
    {:color_picker, [], "#3b82f6", "#663399", ""},
    {:date_picker, [locale: "en-GB"], "2026-12-24", "2026-04-03", ""},
    {:date_picker, ["selection-mode": "range"], ~w(2026-12-24 2026-12-31),
     ~w(2026-04-03 2026-04-05), [""]}
  ]

  for source <- [:today | Release.all()], {function, attrs, stored, other, empty} <- controls do
    describe "#{function} #{inspect(Keyword.keys(attrs))} of #{String.slice("#{source}", 0, 7)}:" do
      @describetag source: source, function: function, attrs: attrs
      @describetag stored: stored, other: other, empty: empty

      test "form/3 submits what is there", %{stored: stored, empty: empty} = context do
        context |> open(stored) |> form("#f") |> render_submit()
        assert_receive {"save", sent, _}
        assert sent == stored

        context |> open(nil) |> form("#f") |> render_submit()
        assert_receive {"save", sent, _}
        # In a copy from 21c22b6, both boxes of an empty range have its name.
        copy? = context.source != :today
        assert sent == empty or (copy? and {context.function, sent} == {:date_picker, ["", ""]})
      end

      if attrs[:options] do
        test "form/3 submits a stored choice that is not on offer", %{stored: stored} = context do
          stored = if is_list(stored), do: ~w(a gone), else: "gone"
          context |> open(stored) |> form("#f") |> render_submit()
          assert_receive {"save", sent, _}
          assert sent == stored
        end
      end

      test "form/3 takes any value", %{stored: stored, other: other} = context do
        odd = if is_list(stored), do: [["9", "8"], [""]], else: ["9", ""]

        # Once a box of a group is ticked, LiveViewTest holds it to its boxes, as it does native ones.
        for start <- [nil, stored],
            value <- [stored, other | odd],
            {context.function, start, value} != {:checkbox_group, stored, ["9", "8"]} do
          context |> open(start) |> form("#f", f: %{x: value}) |> render_change()
          assert_receive {"change", sent, _}
          assert sent == value
        end
      end

      if function != :textarea do
        test "set_control/3 sets what control_value/2 reads", context do
          view = open(context, nil)

          for value <- [context.stored, context.other] do
            set_control(view, "#f_x", value)
            assert_receive {"change", sent, ["f", "x"]}
            assert sent == value
            assert control_value(view, "#f_x") == value
          end
        end

        test "set_control/3 empties it", %{stored: stored, empty: empty} = context do
          view = open(context, stored)
          set_control(view, "#f_x", nil)
          assert_receive {"change", sent, ["f", "x"]}
          assert sent == if(is_list(stored), do: [""], else: "")
          assert control_value(view, "#f_x") == with([""] <- empty, do: [])
        end
      end
    end
  end

  defp open(%{source: source, function: function, attrs: attrs}, value) do
    name = if function == :checkbox_group, do: "Checkbox", else: Macro.camelize("#{function}")
    control = {Module.concat(namespace(source), name), function, attrs}
    session = %{"control" => control, "value" => value, "test" => self()}
    {:ok, view, _html} = live_isolated(build_conn(), Editor, session: session)
    view
  end

  defp namespace(:today), do: SaladUI

  defp namespace(commit) do
    Release.load_copies(commit)
    Module.concat(Release.prefix(commit), UI)
  end
end
