defmodule Shop do
  def checkout(price), do: price |> triple() |> add_postage()

  defp triple(price), do: price * 3
  defp add_postage(price), do: price + 4
end

IO.puts(Shop.checkout(30))
