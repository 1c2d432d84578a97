defmodule SaladUI.InputTest do
  use SaladUI.ComponentCase, async: true

  defp form_with(params), do: to_form(params, as: :user, errors: [name: {"is taken", []}])

  test "links its label, its hints and its translated error" do
    assigns = %{form: form_with(%{"name" => "Ada"})}

    html = ~H"""
    <.input field={@form[:name]} label="Name" description="Hi" aria-describedby="x" error_class="e" />
    """

    assert texts(html, "label[for=user_name]") == ["Name"]
    assert texts(html, "#user_name-errors") == ["This is taken."]

    assert attrs_of(html, "#user_name.e[value=Ada][aria-invalid=true]", "aria-describedby") ==
             ["x user_name-description user_name-errors"]
  end

  test "renders each type as Phoenix's generated input does" do
    params = %{"ok" => "true", "tags" => [:b], "at" => ~N[2026-04-03 10:20:30], "bio" => "<b>"}
    assigns = %{form: form_with(params)}

    html = ~H"""
    <.input field={@form[:ok]} type="checkbox" label="OK" form="f" />
    <.input field={@form[:tags]} type="select" options={~w(a b)} prompt="Pick" multiple />
    <.input field={@form[:at]} type="datetime-local" />
    <.input field={@form[:at]} id="h" type="hidden" label="Unseen" />
    <.textarea field={@form[:bio]} rows="2" />
    """

    assert attrs_of(html, "[name='user[ok]'][form=f]", "value") == ~w(false true)
    assert attrs_of(html, "[checked]", "id") == ["user_ok"]
    assert texts(html, "[name='user[tags][]'] option") == ~w(Pick a b)
    assert texts(html, "[selected]") == ["b"]
    assert attrs_of(html, "#user_at", "value") == ["2026-04-03T10:20"]
    assert texts(html, "label") == ["OK"]
    assert texts(html, "textarea[rows='2']") == ["<b>"]
  end

  test "is a lone element with no id when it is given neither a label nor a field" do
    assigns = %{wrong: "colour"}
    html = ~H|<.input name="q" default-value="x" /><.input />|

    assert attrs_of(html, "input", "value") == ["x"]
    assert Enum.empty?(query(html, "div, [id]"))

    assert_raise ArgumentError, ~r/attr type/, fn ->
      query(~H|<.input type={@wrong} />|, "input")
    end
  end

  test "a nil that is given wins over the field, so a password is not sent back" do
    assigns = %{field: form_with(%{"secret" => "sesame"})[:secret]}

    html = ~H"""
    <.input field={@field} type="password" value={nil} />
    <.password_input field={@field} value={nil} />
    <.textarea field={@field} value={nil} />
    <.textarea field={@field} name={nil} value={nil} />
    """

    refute Phoenix.LiveViewTest.rendered_to_string(html) =~ "sesame"
    assert attrs_of(html, "input, textarea", "name") == List.duplicate("user[secret]", 3)
  end

  test "takes its field from a copied textarea, which passes on nil for what it was not given" do
    assigns = %{field: form_with(%{"bio" => "Hi"})[:bio]}

    html =
      ~H|<.input type="textarea" field={@field} name={nil} value={nil} default-value={nil} />|

    assert texts(html, "[name='user[bio]']") == ["Hi"]
  end

  test "checkboxes of one name share no id, and each has its own label and errors" do
    assigns = %{}

    boxes = ~H"""
    <.input :for={task <- ~w(Wash Dry)} type="checkbox" name="done" label={task} errors={[task]} />
    """

    # Each render makes up other ids.
    html = {:safe, Phoenix.HTML.Safe.to_iodata(boxes)}
    assert texts(html, "label:not([for]):has([type=checkbox])") == ~w(Wash Dry)

    described = attrs_of(html, "[type=checkbox]", "aria-describedby")
    assert Enum.flat_map(described, &texts(html, "##{&1}")) == ~w(Wash Dry)
  end

  test "form_message and form_label, given only the field, show its error once it is used" do
    for {params, errors} <- [{%{"name" => ""}, ["This is taken."]}, {%{}, []}] do
      assigns = %{field: form_with(params)[:name]}
      html = ~H|<.form_label field={@field}>Name</.form_label><.form_message field={@field} />|

      assert texts(html, "[role=alert]") == errors
      assert Enum.count(query(html, "[for=user_name][data-invalid]")) == length(errors)
    end
  end
end
