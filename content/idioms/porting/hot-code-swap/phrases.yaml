- id: swap
  code:
    python: Counter.bump = bump_by_ten
    clojure: |
      (def bump! (start #'step))
      … (defn step [n] (+ n 10))
    elixir: |
      defmodule Counter do
        … def handle_call(:bump, _, n), do: {:reply, n + 10, n + 10}
      end
    erlang: code:load_binary(counter, "counter", Beam)
