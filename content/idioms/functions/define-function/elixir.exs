defmodule Bill do
  def with_tip(cents, guests) do
    tip = guests * 150
    cents + tip
  end
end

IO.puts(Bill.with_tip(2400, 3))
