@main def run(): Unit =
  for i <- 0 until 2 do println(s"try $i")

  for floor <- 1 to 4 do println(s"floor $floor")
