defmodule SaladUI.Tour do
  @moduledoc """
  A guide that leads through a page, one step at a time.

      <.button phx-click={SaladUI.JS.dispatch_command("start", to: "#intro")}>Show me around</.button>

      <.tour id="intro" on-status-changed="tour_status">
        <:step id="welcome" title="Welcome">This takes a minute.</:step>
        <:step id="search" title="Search" target="#search">Find any order here.</:step>
        <:step id="saved" type="wait" target="#saved-notice" />
        <:step id="end" type="floating" title="That is all" />
      </.tour>

  The steps are live markup: a patch adds, changes and removes them, also while the tour runs, so
  there are no `add_step`, `update_step` or `remove_step` commands. If the current step is removed,
  the tour goes to the one in its place, or ends if none follows.

  A step waits three seconds for its target, and follows one that a patch moves or replaces. A last
  step that waits, or has `advance-on`, completes the tour. The buttons take the styles of
  `SaladUI.Button`. For a progress bar in a step, the CSS variable `--salad-tour-progress` holds a
  percentage.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-step-changed` | `stepId`, `stepIndex`, `totalSteps`, `progress` from 0 to 1, `complete` |
  | `on-status-changed` | `stepId`, `stepIndex`, and `status`: `"started"`, `"skipped"`, `"dismissed"`, `"completed"` or `"not-found"` |
  | `on-interact-outside` | |

  ## Commands

  `start` or `open`, with an optional `step`; `set_step` with `step`; `next`, `prev`, `skip`, and
  `dismiss` or `close`. A button in a step can run one: `data-action="skip"`.

  ## Keys

  | Key | Action |
  |---|---|
  | Right, Left | Goes to the next step or the one before; the other way round in right-to-left text. |
  | Tab | Moves between the step and its target. |
  | Escape | Ends the tour, and returns the focus. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Button, only: [button: 1]
  import SaladUI.Text
  import SaladUI.Wiring

  @types ~w(tooltip dialog floating wait)
  @placements for side <- ~w(top right bottom left),
                  align <- ["", "-start", "-end"],
                  do: side <> align

  @doc "Renders a tour."
  attr :id, :string, required: true

  attr :"step-id", :string,
    default: nil,
    doc: "Starts at this step, and goes there when it changes."

  attr :"first-visit", :boolean,
    default: false,
    doc: "Starts by itself until the user has ended it once, which the browser's storage keeps."

  attr :"close-on-escape", :boolean, default: true
  attr :"close-on-outside-click", :boolean, default: true
  attr :"keyboard-navigation", :boolean, default: true
  attr :"prevent-interaction", :boolean, default: false, doc: "Makes the target inert."
  attr :"spotlight-offset", :map, default: nil, doc: "Room around the target: `%{x: 10, y: 10}`."
  attr :"spotlight-radius", :integer, default: 8
  attr :"progress-text", :string, default: "{current} of {total}"
  attr :"prev-label", :string, default: "Back"
  attr :"next-label", :string, default: "Next"
  attr :"done-label", :string, default: "Done"
  attr :"close-label", :string, default: "Close the tour"
  attr :"on-step-changed", :any, default: nil
  attr :"on-status-changed", :any, default: nil
  attr :"on-interact-outside", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  slot :step, required: true do
    attr :id, :string, required: true
    attr :title, :string

    attr :type, :string,
      values: @types,
      doc: "Defaults to `tooltip` with a target, else `dialog`."

    attr :target, :string, doc: "Selects what it points at. A wait step ends when that shows."
    attr :"advance-on", :string, doc: "A DOM event in the target that ends the step: `\"click\"`."
    attr :placement, :string, values: @placements
    attr :offset, :map, doc: "Such as `%{mainAxis: 16, crossAxis: 0}`."
    attr :arrow, :boolean
    attr :backdrop, :boolean

    attr :actions, :list,
      doc:
        "Other buttons: maps of `:label` and `:action`, which is a command, with `:step` for `set_step`."
  end

  def tour(assigns) do
    check_steps!(assigns.step)

    assigns =
      assigns
      |> translate(~w(progress-text prev-label next-label done-label close-label)a)
      |> wire(:tour, ~w(
        step-id spotlight-offset first-visit close-on-escape close-on-outside-click
        keyboard-navigation prevent-interaction progress-text
      )a, "spotlight-radius": nil)

    ~H"""
    <div
      id={@id}
      class="salad-tour-root"
      phx-hook="SaladUI"
      data-component="tour"
      data-part="root"
      data-sleep
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <div class="salad-tour-backdrop" data-part="backdrop" hidden></div>
      <div class="salad-tour-spotlight" data-part="spotlight" hidden></div>
      <div class="salad-tour-positioner" data-part="positioner" data-position hidden>
        <div class={["salad-tour-content", @class]} data-part="content">
          <div class="salad-popup-arrow" data-part="arrow">
            <div class="salad-popup-arrow-tip" data-part="arrow-tip"></div>
          </div>
          <div
            :for={step <- @step}
            id={"#{@id}-#{step.id}"}
            class="salad-tour-step"
            data-part="step"
            data-value={step.id}
            data-step={encode(step)}
          >
            <h2 :if={step[:title]} class="salad-tour-title" data-part="title">{step.title}</h2>
            <div :if={step[:inner_block]} class="salad-tour-description" data-part="description">
              {render_slot(step)}
            </div>
            <div class="salad-tour-footer">
              <span class="salad-tour-progress-text" data-part="progress-text"></span>
              <.button
                :for={
                  action <-
                    step[:actions] ||
                      usual_actions(
                        step,
                        @step,
                        assigns[:"prev-label"],
                        assigns[:"next-label"],
                        assigns[:"done-label"]
                      )
                }
                type="button"
                size="sm"
                variant={if to_string(action.action) in ~w(prev skip), do: "outline", else: "default"}
                data-action={action.action}
                data-params={action[:step] && json(%{step: action.step})}
              >
                {action.label}
              </.button>
            </div>
          </div>
          <button
            type="button"
            class="salad-tour-close-trigger"
            data-part="close-trigger"
            aria-label={assigns[:"close-label"]}
          ></button>
        </div>
      </div>
    </div>
    """
  end

  defp usual_actions(%{id: id}, steps, prev, next, done) do
    back = if id == hd(steps).id, do: [], else: [%{label: prev, action: "prev"}]

    if id == List.last(steps).id,
      do: back ++ [%{label: done, action: "dismiss"}],
      else: back ++ [%{label: next, action: "next"}]
  end

  defp encode(step) do
    keys = [
      type: :type,
      target: :target,
      advanceOn: :"advance-on",
      placement: :placement,
      offset: :offset,
      arrow: :arrow,
      backdrop: :backdrop
    ]

    json(
      Jason.OrderedObject.new(for {name, key} <- keys, step[key] != nil, do: {name, step[key]})
    )
  end

  defp check_steps!(steps) do
    ids = Enum.map(steps, & &1.id)

    id = List.first(ids -- Enum.uniq(ids))

    if id do
      raise ArgumentError, "expected each step to have its own id, got #{inspect(id)} twice"
    end

    for step <- steps do
      check_attrs!(step, type: @types, placement: @placements)

      if !step[:target] && (step[:type] in ~w(tooltip wait) || step[:"advance-on"]) do
        raise ArgumentError, "expected the step #{inspect(step.id)} to have a target"
      end
    end
  end
end
