defmodule SaladUI.FormSteps do
  @moduledoc "The steps that every row of `SaladUI.FormControls` goes through."

  use Wallaby.DSL

  import ExUnit.Assertions
  import SaladUI.FeatureCase
  import Wallaby.Query, only: [css: 1, css: 2]

  alias SaladUI.FormRecord

  @error "This needs 1 value."
  @named "document.querySelector('[data-control] [aria-label=on]')"

  # What a user can read off a control, whichever way it shows its value.
  @shown """
  const all = [...root.querySelectorAll(`input:not([hidden], [type=checkbox], [type=radio]),
    textarea, :checked, [aria-checked=true], [aria-pressed=true], [aria-selected=true],
    [role=slider], [data-part=value-text], [data-part=chip-text], [data-part=item-text],
    [data-part=preview]:not([data-placeholder-shown])`)];
  return all
    .filter((el) => el.checkVisibility() && !root.contains(el.closest("[data-part=positioner]")))
    .map((el) => el.ariaValueNow ?? (el.checked ? el.labels[0].textContent : el.matches("input, textarea") ? el.value : el.textContent))
    .map((text) => text.trim())
    .filter(Boolean)
    .join(", ");
  """

  def changes_and_errors(session, %{name: name, blank: {blank, none}} = control) do
    %{pick: {steps, value, text}, stored: {stored, stored_text}} = control
    log = [{"record.note", blank}, {"save", stored}]
    log = log ++ [{"record.#{name}", value}, {"record.#{name}", blank}]

    session
    |> open(control, "view")
    |> assert_shown(none)
    |> send_keys(css("#record_note"), ["n"])
    |> assert_log(Enum.take(log, 1))
    |> assert_gone("#record_#{name}-errors")
    |> click(css("#load"))
    |> assert_shown(stored_text)
    |> click(css("#save"))
    |> assert_log(Enum.take(log, 2))
    |> assert_shown(none)
    |> perform(steps)
    |> assert_log(Enum.take(log, 3))
    |> assert_shown(text)
    |> perform(control.empty)
    |> assert_log(log)
    |> assert_shown(none)
    |> assert_error(control)
  end

  def fast_under_latency(session, %{fast: {steps, value}, blank: {_blank, none}} = control) do
    session
    |> open(control, "view")
    |> with_latency(300)
    |> perform(steps)
    |> click(css("#save"))
    |> assert_last({"save", value})
    |> assert_shown(none)
  after
    execute_script(session, "liveSocket.disableLatencySim()")
  end

  def in_component(session, %{pick: {steps, value, text}, blank: {blank, _}} = control) do
    session
    |> open(control, "component")
    |> click(css("#save"))
    |> assert_error(control)
    |> perform(steps)
    |> assert_log([{"save", blank}, {"record.#{control.name}", value}])
    |> reconnect()
    |> assert_log([{"record.note", value}])
    |> assert_shown(text)
  end

  def in_rows(session, %{name: name, pick: {steps, value, text}, blank: {blank, none}} = control) do
    session
    |> open(control, "rows")
    |> perform(steps, "record[rows][0]")
    |> assert_log([{"record.rows.0.#{name}", [value]}])
    |> click(css("#add"))
    |> assert_shown(none, "record[rows][1]")
    |> click(css("#reverse"))
    |> assert_shown(none, "record[rows][0]")
    |> assert_shown(text, "record[rows][1]")
    |> click(css("#save"))
    |> assert_last({"save", [blank, value]})
    |> click(css("#remove"))
    |> assert_shown(text, "record[rows][0]")
    |> click(css("#save"))
    |> assert_last({"save", [value]})
  end

  def in_dialog(session, %{pick: {steps, value, text}} = control) do
    session
    |> open(control, "dialog")
    |> assert_focus("#dialog *")
    |> perform(steps)
    |> assert_log([{"record.#{control.name}", value}])
    |> assert_shown(text)
  end

  def with_form_and_label_outside(session, %{pick: {steps, value, _text}} = control) do
    session
    |> open(control, "outside")
    |> await("return !!(document.querySelector('[data-control] label').control ?? #{@named})")
    |> perform(steps)
    |> assert_log([{"record.#{control.name}", value}])
  end

  def in_disabled_fieldset(session, %{pick: {steps, _, _}, stored: {_value, text}} = control) do
    {:click, selector} = hd(steps)

    session
    |> open(control, "disabled")
    |> assert_shown(text)
    |> find(within(selector, "record"), &Element.hover/1)
    |> click(:left)
    |> press(["7", :right, :enter])
    |> assert_gone("[data-part=positioner]")
    |> click(css("#save"))
    |> assert_log([{"save", nil}])
  end

  def in_plain_post(session, %{pick: {steps, value, text}, blank: {_, none}} = control) do
    session
    |> open(control, "post")
    |> perform(steps)
    |> assert_shown(text)
    |> click(css("#reset"))
    |> assert_shown(none)
    |> perform(steps)
    |> assert_shown(text)
    |> click(css("#save"))
    |> assert_has(css("pre", text: "record"))

    {%{"record" => params}, []} = session |> text(css("pre")) |> Code.eval_string()
    assert FormRecord.value(params, control) == value
    session
  end

  defp open(session, control, place),
    do: visit_live(session, "/fixtures/form-control?control=#{control.name}&place=#{place}")

  defp perform(session, steps, form \\ "record") do
    steps
    |> Enum.chunk_by(&if(is_tuple(&1), do: make_ref()))
    |> Enum.reduce(session, fn
      [{:click, selector}], session -> click(session, within(selector, form))
      [{:command, name}], session -> execute_script(session, command(name))
      keys, session -> press(session, keys)
    end)
  end

  defp within(selector, form),
    do: css(~s/[data-control="#{form}"] :is(#{selector})/, count: :any, at: 0)

  defp command(name) do
    """
    document.querySelector("[data-control] > *").dispatchEvent(
      new CustomEvent("salad_ui:command", {detail: {command: "#{name}"}}))
    """
  end

  defp assert_shown(session, text, form \\ "record") do
    root = ~s/const root = document.querySelector('[data-control="#{form}"]');/
    await(session, root <> "if (!root) return null;" <> @shown, text)
  end

  defp assert_error(session, %{name: name}) do
    session
    |> assert_has(css("#record_#{name}-errors", text: @error))
    |> assert_has(css("[aria-describedby~=record_#{name}-errors]", minimum: 1))
  end

  defp assert_log(session, entries) do
    script = ~s/return [...document.querySelectorAll("#log li")].map((el) => el.textContent)/
    await(session, script, Enum.map(entries, &entry/1))
  end

  defp assert_last(session, last) do
    await(
      session,
      ~s/return document.querySelector("#log li:last-child")?.textContent/,
      entry(last)
    )
  end

  defp entry({what, value}), do: "#{what} #{inspect(value, charlists: :as_lists)}"
end

# A module runs its tests one after another, so two share the table.
for half <- [0, 1] do
  defmodule Module.concat(SaladUI, "FormsFeature#{half}Test") do
    use SaladUI.FeatureCase, async: true

    import SaladUI.FormSteps

    setup_all do: [session: start_browser()]

    controls = SaladUI.FormControls.all() |> Enum.drop(half) |> Enum.take_every(2)

    drawn = Enum.min_by(controls, &:erlang.phash2({&1.name, System.get_env("SEED", "1")}))
    sampled? = !System.get_env("FULL") and !System.get_env("COMPONENT")

    for control <- controls do
      @tag control: control.name
      @tag skip: sampled? and control != drawn and "it runs with `npm test -- --full`"
      test "#{control.name} behaves as a form field", %{session: session, control: name} do
        control = SaladUI.FormControls.fetch!(name)

        session
        |> changes_and_errors(control)
        |> fast_under_latency(control)
        |> in_component(control)
        |> in_rows(control)
        |> in_dialog(control)
        |> with_form_and_label_outside(control)
        |> in_disabled_fieldset(control)
        |> in_plain_post(control)
      end
    end
  end
end
