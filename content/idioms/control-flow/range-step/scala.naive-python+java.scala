@main def run(): Unit =
  for n <- 3 to 1 do println(s"in $n")

  for minute <- 0 until 60 by 20 do println(s"at $minute")
