defmodule SaladUI.ShowcaseFeatureTest do
  use SaladUI.FeatureCase

  alias Gallery.Showcase.Orders

  setup do
    Orders.reset()
    on_exit(&Orders.reset/0)
  end

  feature "the keyboard alone runs the shop, while another browser edits", %{session: session} do
    other = start_browser() |> visit_live("/") |> click(button("Skip")) |> settle()

    session
    |> visit_live("/")
    |> assert_focus("#shop-tour [role=alertdialog]")
    |> press(:escape)
    |> settle()
    |> tab_to(trigger(1129))
    |> press(:enter)
    |> assert_focus("#orders-1129 [role=menu]")

    # The open menu outlives a change to its row, and the loss of the row above.
    other |> choose(1129, "Mark as shipped") |> delete(1130)

    session
    |> assert_gone("#orders-1130")
    |> assert_has(css("#orders-1129", text: "Shipped"))
    |> assert_focus("#orders-1129 [role=menu]")
    |> press(:enter)
    |> assert_focus(field(:customer))
    |> retype("")
    |> press(:enter)
    |> assert_has(css("#editor [role=dialog]", text: "This can't be blank."))
    |> assert_focus(field(:customer))
    |> press("Ada")

    # Both edit one order, and each keeps the field that they changed.
    other
    |> choose(1129, "Edit")
    |> assert_focus(field(:customer))
    |> press(:tab)
    |> retype("ada@example.com")
    |> press(:enter)

    session
    |> await(~s|return /ada@example/.test(document.querySelector("#orders-1129").textContent)|)
    |> press([" Lovelace", :enter])
    |> assert_has(css("#toaster", text: "Order 1129 saved"))
    |> assert_focus(trigger(1129))

    assert_has(other, css("#orders-1129", text: "Ada Lovelace"))
    assert %{customer: "Ada Lovelace", email: "ada@example.com"} = Orders.get(1129)

    session
    |> settle()
    |> press(:up)
    |> assert_focus("#orders-1129 [role=menu]")
    |> press(:enter)
    |> assert_focus("#confirm button")
    |> press([:tab, :enter])
    |> assert_gone("#orders-1129")
    |> settle()
    |> assert_focus("#orders :is(button, input)")
    |> tab_to("[aria-label='Page 2']")
    |> press(:enter)
    |> assert_has(css("[role=status]", text: "9–16 of 128"))
    |> press([:control, "k", :release])
    |> assert_focus("#palette input")
    |> press(["new order", :enter])
    |> assert_focus(field(:customer))
    |> press(["Grace Hopper", :tab, "grace@example.com", :tab, :tab, "42", :enter])
    |> assert_has(css("#toaster", text: "Order 1131 saved"))

    other
    |> assert_gone("#orders-1129")
    |> assert_has(css("#orders-1131", text: "€42.00"))
  end

  feature "a draft outlives a reconnect, and not a cancel", %{session: session} do
    session
    |> visit_live("/?page=2")
    |> click(button("Skip"))
    |> settle()
    |> click(button("New order"))
    |> assert_focus(field(:customer))
    |> press(["Grace", :tab, "grace@example.com", :tab, :tab, "42"])
    |> click(css("#editor label", text: "Market"))
    |> click(css(field(:customer)))
    |> await_replies()
    |> reconnect()
    |> assert_focus(field(:customer))
    |> press([" Hopper", :enter])
    |> assert_has(css("#toaster", text: "Order 1131 saved"))
    |> await("return location.search", "?page=2")

    assert %{customer: "Grace Hopper", email: "grace@example.com", channel: :market} =
             Orders.get(1131)

    assert Decimal.equal?(Orders.get(1131).total, 42)

    session
    |> visit_live("/")
    |> choose(1129, "Edit")
    |> assert_focus(field(:customer))
    |> retype("Ada")
    |> press(:tab)
    |> reconnect()
    |> await(value_of(:customer), "Ada")
    |> press(:escape)
    |> await("return location.search", "")
    |> assert_focus(trigger(1129))
    |> reconnect()
    |> choose(1129, "Edit")
    |> await(value_of(:customer), "Leo Tanaka")
  end

  feature "an invoice is written with a search, dependent selects, a time and sorted lines", %{
    session: session
  } do
    session
    |> visit_live("/")
    |> click(button("Skip"))
    |> settle()
    |> click(button("New invoice"))
    |> assert_focus("#invoice_email [role=combobox]")
    |> press("leo tan")
    |> assert_has(css("#invoice_email [role=option]", count: 1))
    |> await_replies()
    |> press([:enter, :tab, "7/1/2025 2:30 pm"])
    |> pick(:country, "Spain")
    |> pick(:region, "Galicia")
    |> pick(:country, "Canada")
    |> await(~s|return document.forms.invoice["invoice[region]"].value|, "")
    |> pick(:region, "Quebec")
    |> fill_line(0, "Apples", "12.5")
    |> click(button("Add a line"))
    |> fill_line(1, "Pears", "30")
    |> execute_script(~s|document.querySelector("[aria-label='Move line 2']").focus()|)
    |> press([:enter, :up, :enter])
    |> await(~s|return document.forms.invoice["invoice[lines][0][item]"].value|, "Pears")
    |> reconnect()
    |> await(~s|return document.forms.invoice["invoice[lines][0][price]"].value|, "30")
    |> assert_has(css("#invoice strong", text: "€42.50"))
    |> click(button("Send invoice"))
    |> assert_has(css("#orders-1131", text: "Leo Tanaka"))

    assert Decimal.equal?(Orders.get(1131).total, "42.5")
  end

  defp pick(session, field, option) do
    session
    |> click(css("#invoice_#{field} [role=combobox]:enabled"))
    |> click(css("#invoice_#{field} [role=option]", text: option))
    |> assert_gone("[role=listbox]")
    |> await_replies()
  end

  defp fill_line(session, index, item, price) do
    session |> click(css("[name='invoice[lines][#{index}][item]']")) |> press([item, :tab, price])
  end

  defp value_of(name), do: ~s[return document.querySelector("#{field(name)}")?.value]
  defp trigger(id), do: "[aria-label='Actions for order #{id}']"
  defp field(name), do: "[name='order[#{name}]']"
  defp settle(session), do: assert_gone(session, "[role=dialog], [role=alertdialog], [role=menu]")

  defp retype(session, text),
    do: press(session, [:control, "a", :release, :backspace, text])

  defp tab_to(session, selector) do
    script = "return document.activeElement.matches(#{Jason.encode!(selector)})"
    assert Enum.any?(1..80, fn _ -> session |> press(:tab) |> evaluate(script) end)
    session
  end

  defp choose(session, id, item) do
    session
    |> settle()
    |> execute_script(
      ~s[document.querySelector("#orders-#{id}").scrollIntoView({block: "center"})]
    )
    |> click(css(trigger(id)))
    |> click(css("#orders-#{id} [role=menuitem]", text: item))
  end

  defp delete(session, id),
    do: session |> choose(id, "Delete") |> click(css("#confirm button", text: "Delete"))
end
