defmodule SaladUI.FormControls do
  @moduledoc """
  The table behind the form suite: every control, with what a user does to it.

    * `stored` - a value as a schema holds it, and what the control shows for it.
    * `pick` - the steps of one change to an empty control, the value they give, and what shows.
    * `empty` - the steps that take that change back.
    * `fast` - the steps of several changes in a row, and the value they end on.
    * `blank` - the value of an empty control, and what shows, where that is not `nil` and `""`.

  A step is text or a key to type, or `{:click, selector}` within the control.
  """

  @fruit [Apple: :apple, Banana: :banana, Cherry: :cherry]
  @input {:click, "[data-part=input]"}
  @trigger {:click, "[data-part=trigger]"}
  @clear {:click, "[data-part=clear-trigger]"}
  @apple {:click, "[data-value=apple]"}
  @banana {:click, "[data-value=banana]"}
  @cherry {:click, "[data-value=cherry]"}
  @box {:click, "input:not([hidden]), button"}
  @erase [:control, "a", :release, :backspace]

  @text %{
    type: :string,
    stored: {"Ada", "Ada"},
    pick: {[{:click, "input, textarea"}, "x"], "x", "x"},
    empty: [:backspace],
    fast: {[{:click, "input, textarea"}, "The quick brown fox"], "The quick brown fox"}
  }

  @on_off %{
    type: :boolean,
    blank: {false, ""},
    stored: {true, "on"},
    pick: {[@box], true, "on"},
    empty: [@box],
    fast: {[@box, :space, :space, :space, :space], true}
  }

  @one %{type: :enum, attrs: [options: @fruit], stored: {:cherry, "Cherry"}}

  @several %{
    type: {:array, :enum},
    attrs: [options: @fruit, multiple: true],
    blank: {[], ""},
    stored: {[:apple, :cherry], "Apple, Cherry"},
    pick: {[@banana], [:banana], "Banana"},
    empty: [@banana],
    fast: {[@apple, @banana, @cherry, @banana], [:apple, :cherry]}
  }

  @controls [
    input: @text,
    textarea: @text,
    password_input: @text,
    checkbox: @on_off,
    switch: @on_off,
    toggle: @on_off,
    checkbox_group: %{@several | attrs: [options: @fruit]},
    radio_group:
      Map.merge(@one, %{
        pick: {[@banana], :banana, "Banana"},
        empty: [{:command, "clear_value"}],
        fast: {[@apple, :down, :down, :up], :banana}
      }),
    toggle_group:
      Map.merge(@one, %{
        pick: {[@banana], :banana, "Banana"},
        empty: [@banana],
        fast: {[@apple, @cherry, @banana], :banana}
      }),
    toggle_group_multiple: @several,
    rating_group: %{
      type: :decimal,
      attrs: ["allow-half": true],
      stored: {Decimal.new("3.5"), "3.5 of 5"},
      pick: {[{:click, "label"}, :end], Decimal.new(5), "5 of 5"},
      empty: [:backspace],
      fast: {[{:click, "label"}, :right, :right, :right], Decimal.new("1.5")}
    },
    slider: %{
      type: :integer,
      blank: {0, "0"},
      stored: {40, "40"},
      pick: {[{:click, "label"}, :end], 100, "100"},
      empty: [:home],
      fast: {[{:click, "label"} | List.duplicate(:right, 12)], 12}
    },
    slider_range: %{
      type: {:array, :integer},
      attrs: [range: true],
      blank: {[0, 100], "0, 100"},
      stored: {[20, 60], "20, 60"},
      pick: {[{:click, "label"}, :right], [1, 100], "1, 100"},
      empty: [:home],
      fast: {[{:click, "label"}, :right, :right, :tab, :left, :left], [2, 98]}
    },
    pin_input: %{
      type: :string,
      attrs: [count: 4],
      stored: {"1234", "1, 2, 3, 4"},
      pick: {[{:click, "label"}, "7"], "7", "7"},
      empty: [:backspace],
      fast: {[{:click, "label"}, "4815"], "4815"}
    },
    select:
      Map.merge(@one, %{
        attrs: [options: @fruit, clearable: true],
        pick: {[@trigger, @banana], :banana, "Banana"},
        empty: [@clear],
        fast: {[@trigger, @apple, @trigger, @banana], :banana}
      }),
    select_multiple: %{
      @several
      | attrs: [options: @fruit, multiple: true, clearable: true],
        pick: {[@trigger, @banana, :escape], [:banana], "Banana"},
        empty: [@clear],
        fast: {[@trigger, @apple, @banana, @cherry, @banana, :escape], [:apple, :cherry]}
    },
    combobox:
      Map.merge(@one, %{
        attrs: [options: @fruit, clearable: true],
        pick: {[@input, "ban", @banana], :banana, "Banana"},
        empty: [@clear],
        fast: {[@input, "app", :enter] ++ @erase ++ ["ban", :enter], :banana}
      }),
    combobox_multiple: %{
      @several
      | pick: {[@input, "ban", @banana, :escape], [:banana], "Banana"},
        empty: [{:click, "[data-part=chip-delete-trigger]"}],
        fast: {[@input, "app", :enter, "che", :enter, :escape], [:apple, :cherry]}
    },
    listbox: @several,
    number_input: %{
      type: :decimal,
      attrs: [locale: "de"],
      stored: {Decimal.new("1234.5"), "1.234,5"},
      pick: {[@input, "7"], Decimal.new(7), "7"},
      empty: [:backspace],
      fast: {[@input, "1.234,25", :up], Decimal.new("1235.25")}
    },
    tags_input: %{
      type: {:array, :string},
      blank: {[], ""},
      stored: {["a, b", "c"], "a, b, c"},
      pick: {[@input, "elm", :enter], ["elm"], "elm"},
      empty: [{:click, "[data-part=item-delete-trigger]"}],
      fast: {[@input, "ash,elm,oak", :enter], ~w(ash elm oak)}
    },
    editable: %{
      type: :string,
      stored: {"Ada", "Ada"},
      pick: {[{:click, "[data-part=preview]"}, "Grace", :enter], "Grace", "Grace"},
      empty: [{:click, "[data-part=preview]"}, :backspace, :enter],
      fast: {[{:click, "[data-part=preview]"}, "a", :enter, :enter, :end, "b", :enter], "ab"}
    },
    color_picker: %{
      type: :string,
      stored: {"#3b82f6", "#3b82f6"},
      pick: {[@input, "rebeccapurple", :tab], "#663399", "#663399"},
      empty: [@input | @erase] ++ [:tab],
      fast: {[@input, "red", :tab, @input | @erase] ++ ["#ABC", :tab], "#aabbcc"}
    },
    date_picker: %{
      type: :date,
      attrs: [locale: "en-GB", clearable: true],
      stored: {~D[2026-12-24], "24/12/2026"},
      pick: {[@input, "3/4/2026", :tab], ~D[2026-04-03], "03/04/2026"},
      empty: [@clear],
      fast: {[@input, "1/2/2026", :tab, @input | @erase] ++ ["5/6/2027", :tab], ~D[2027-06-05]}
    },
    date_picker_range: %{
      type: {:array, :date},
      attrs: [locale: "en-GB", clearable: true, "selection-mode": "range"],
      blank: {[], ""},
      stored: {[~D[2026-12-24], ~D[2026-12-31]], "24/12/2026, 31/12/2026"},
      pick:
        {[@input, "3/4/2026", :tab, "5/4/2026", :tab], [~D[2026-04-03], ~D[2026-04-05]],
         "03/04/2026, 05/04/2026"},
      empty: [@clear],
      fast: {[@input, "1/2/2026", :tab, "9/2/2026", :tab], [~D[2026-02-01], ~D[2026-02-09]]}
    }
  ]

  @doc "The rows. Each has its `name`, which is its field too, and the `function` to render."
  def all do
    for {name, row} <- @controls do
      function = name |> to_string() |> String.replace(~r/_(multiple|range)$/, "")
      Enum.into(row, %{name: name, function: function, attrs: [], blank: {nil, ""}})
    end
  end

  def fetch!(name), do: Enum.find(all(), &(to_string(&1.name) == to_string(name)))
end
