def describe(value: Any): String = value match
  case n: Int => s"number ${n + 1}"
  case s: String => s"text $s"
  case _ => "something else"

@main def run(): Unit =
  for value <- List(41, "hello", 2.5) do println(describe(value))
