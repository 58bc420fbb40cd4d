template = "Dear %{name}, order %{order} has shipped."
values = {name: "Ada", order: "A-17"}
puts format(template, values)
