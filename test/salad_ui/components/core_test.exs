defmodule SaladUI.CoreTest do
  @moduledoc "The components that stand in for those of a generated Phoenix app."
  use SaladUI.ComponentCase, async: true

  alias Phoenix.LiveView.LiveStream

  test "a table has a column for each :col, and one for all actions" do
    assigns = %{rows: [%{id: 1, name: "<Ada>"}, %{id: 2, name: "Grace"}]}

    html = ~H"""
    <.table id="t" rows={@rows} row_id={&"r#{&1.id}"} row_click={& &1.id} row_item={& &1.name}>
      <:col :let={name} label="Name" class="wide">{name}</:col>
      <:action :let={name}><a>Edit {name}</a></:action>
      <:action><a>Delete</a></:action>
    </.table>
    """

    assert texts(html, "th") == ["Name", "Actions"]
    assert attrs_of(html, "[id]", "id") == ~w(t r1 r2)
    assert texts(html, "tbody#t:not([phx-update]) td.wide") == ["<Ada>", "Grace"]
    assert attrs_of(html, "td", "phx-click") == ~w(1 2)
    assert texts(html, "#r2 td:last-child a") == ["Edit Grace", "Delete"]
  end

  test "a table takes a stream's ids, and needs one of its own for it" do
    assigns = %{rows: LiveStream.mark_consumable(LiveStream.new(:users, 0, [%{id: 7}], []))}
    html = ~H|<.table id="t" rows={@rows}>
  <:col :let={{_, user}}>{user.id}</:col>
</.table>|
    assert texts(html, "#t[phx-update=stream] > #users-7") == ["7"]

    assert_raise ArgumentError, ~r/stream needs the attr id/, fn ->
      query(
        ~H|<.table rows={@rows}>
  <:col>A</:col>
</.table>|,
        "table"
      )
    end
  end

  test "a table of parts has its id itself" do
    assigns = %{}
    html = ~H|<.table id="t">
  <.table_body>{nil}</.table_body>
</.table>|

    assert attrs_of(html, "table#t > *", "class") |> Enum.map(&String.trim/1) == [
             "salad-table-body"
           ]
  end

  test "a header has only the parts that it is given" do
    assigns = %{}
    html = ~H|<.header>
  A<:subtitle>B</:subtitle><:actions>C</:actions>
</.header>|
    assert texts(html, "h1, p, .salad-header-actions") == ~w(A B C)
    assert texts(~H|<.header>A</.header>|, "h1, p, .salad-header-actions") == ~w(A)
  end

  test "a list pairs each title with its value, which may be missing" do
    assigns = %{}
    html = ~H|<.list>
  <:item title="<A>">1</:item><:item title="B" />
</.list>|
    assert texts(html, "dl > div > *") == ["<A>", "1", "B", ""]
  end

  test "a flash shows its content, or the message of its kind, or nothing" do
    assigns = %{flash: %{"error" => "<No>"}}

    html = ~H"""
    <.flash kind={:info} flash={@flash} />
    <.flash kind={:error} flash={@flash} title="Oh" />
    <.flash id="own" kind={:error} flash={@flash} phx-click="mine" close-label="Shut">Own</.flash>
    """

    assert attrs_of(html, "[role=alert]", "id") == ~w(flash-error own)
    assert texts(html, "p") == ["Oh", "<No>", "Own"]
    assert attrs_of(html, "button", "aria-label") == ~w(Dismiss Shut)
    assert [clear, "mine"] = attrs_of(html, "[role=alert]", "phx-click")
    assert [["push", %{"value" => %{"key" => "error"}}], ["hide", _]] = Jason.decode!(clear)
  end

  test "a flash group has each message, and hides those about the connection" do
    assigns = %{flash: %{"info" => "A", "warning" => "B"}}
    html = ~H|<.flash_group flash={@flash} />|
    assert texts(html, "[role=alert]:not([hidden])") == ~w(A B)
    assert attrs_of(html, "[hidden]", "id") == ~w(client-error server-error)
  end

  test "an input starts as the tests of phx.gen.auth expect" do
    assigns = %{form: to_form(%{"email" => "a@b.c"}, as: :user)}
    html = ~H|<.input field={@form[:email]} type="email" label="Email" required />|

    assert Phoenix.LiveViewTest.rendered_to_string(html) =~
             ~s(<input type="email" name="user[email]" id="user_email" value="a@b.c")
  end
end
