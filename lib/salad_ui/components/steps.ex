defmodule SaladUI.Steps do
  @moduledoc """
  A form in several steps. Each must be valid before the next opens.

      <.form for={@form} id="signup" phx-change="validate" phx-submit="save">
        <.steps id="signup-steps" value={@step} param="step">
          <:step value="account" title="Account" fields={[@form[:email]]}>
            <.input field={@form[:email]} type="email" label="Email" required />
          </:step>
          <:step value="profile" title="Profile">
            <.input field={@form[:name]} label="Name" />
          </:step>
          <:finish><.button>Create account</.button></:finish>
        </.steps>
      </.form>

  All steps are always in the form, so it submits every field. A step is valid when the browser has
  nothing against its inputs, and none of its `fields` has an error. Those are sent to `phx-change`
  first, so that the server has seen them and their errors show.

  If the server refuses the submit, the first step with an error opens, and each is marked.

  With `param`, the step goes into the URL. Give it back from `handle_params` as `value`, and Back
  and a reload work. A URL can name any step, so validate the whole form when it is submitted.

  A step is known by its `value`. The user stays on theirs while others come and go. If it goes
  itself, they are on the one that takes its place, or else on the last.

  ## Events

  | Attr | Payload |
  |---|---|
  | `on-step-changed`, `on-step-invalid` | `value`, and `step`, which counts from 0 |

  ## Commands

  `next`, which validates; `previous`, `reset` and `focus`; `set_value` with `value`.

  ## Keys

  | Key | Action |
  |---|---|
  | Enter | In a text input, goes to the next step, and on the last submits the form. |
  | Enter, Space | On a step's title, goes to that step. |
  """

  use SaladUI, :component

  import SaladUI.Aria
  import SaladUI.Button
  import SaladUI.Derive
  import SaladUI.Text
  import SaladUI.Wiring

  @orientations ~w(horizontal vertical)

  @doc "Renders the list of steps, the current one, and the buttons."
  attr :id, :string, required: true
  attr :value, :any, default: nil, doc: "Applies when it changes. An unknown one is the first."
  attr :controlled, :boolean, default: false, doc: "`value` wins after every event's reply."
  attr :param, :string, default: nil, doc: "The URL's param that holds the step."
  attr :linear, :boolean, default: true, doc: "With `false`, any step can be opened at any time."
  attr :orientation, :string, default: "horizontal", values: @orientations
  attr :"previous-label", :string, default: "Back"
  attr :"next-label", :string, default: "Continue"
  attr :"on-step-changed", :any, default: nil
  attr :"on-step-invalid", :any, default: nil
  attr :class, :any, default: nil
  attr :rest, :global

  slot :step, required: true do
    attr :value, :string, required: true
    attr :title, :string, required: true
    attr :description, :string
    attr :fields, :list, doc: "The form's fields whose errors hold it back."
    attr :class, :any
  end

  slot :finish, doc: "Takes the place of the next button on the last step."

  def steps(assigns) do
    assigns =
      assigns
      |> translate([:"previous-label", :"next-label"])
      |> check_attrs!(orientation: @orientations)
      |> derive(
        text: if(is_binary(@value) or is_atom(@value), do: to_string(@value)),
        value: if(@text != "", do: @text),
        current: Enum.find_index(@step, &(to_string(&1.value) == @text)) || 0,
        steps: keyed(@step)
      )
      |> wire(:steps, ~w(value controlled param linear)a)

    ~H"""
    <div
      id={@id}
      class={["salad-steps-root", @class]}
      phx-hook="SaladUI"
      data-component="steps"
      data-part="root"
      data-sleep
      data-orientation={@orientation}
      data-options={@data_options}
      data-event-mappings={@data_events}
      {aria(@rest)}
    >
      <ol class="salad-steps-list">
        <li
          :for={{step, index, key} <- @steps}
          id={"steps:#{@id}:item:#{key}"}
          class="salad-steps-item"
          data-part="item"
          data-value={step.value}
          data-state={state(index, @current)}
        >
          <button
            type="button"
            class="salad-steps-trigger"
            data-part="trigger"
            aria-current={index == @current && "step"}
          >
            <span class="salad-steps-indicator" aria-hidden="true">{index + 1}</span>
            <span class="salad-steps-text">
              <span class="salad-steps-title">{step.title}</span>
              <span :if={step[:description]} class="salad-steps-description">{step.description}</span>
            </span>
          </button>
        </li>
      </ol>
      <div
        :for={{step, index, key} <- @steps}
        :key={key}
        id={"steps:#{@id}:panel:#{key}"}
        class={["salad-steps-panel", step[:class]]}
        data-part="panel"
        data-value={step.value}
        data-index={index}
        data-fields={step[:fields] && json(Enum.map(step.fields, & &1.name))}
        data-invalid={Enum.any?(step[:fields] || [], &(&1.errors != []))}
        role="group"
        aria-label={step.title}
        tabindex="-1"
        hidden={index != @current}
      >
        {render_slot(step)}
      </div>
      <div class="salad-steps-actions">
        <.button type="button" variant="outline" data-part="prev-trigger" hidden={@current == 0}>
          {assigns[:"previous-label"]}
        </.button>
        <.button type="button" data-part="next-trigger" hidden={@current == length(@steps) - 1}>
          {assigns[:"next-label"]}
        </.button>
        <div class="salad-steps-finish" data-part="finish" hidden={@current < length(@steps) - 1}>
          {render_slot(@finish)}
        </div>
      </div>
    </div>
    """
  end

  defp state(current, current), do: "current"
  defp state(index, current), do: if(index < current, do: "complete", else: "upcoming")
end
