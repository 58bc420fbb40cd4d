@main def run(): Unit =
  for text <- List("true", "FALSE", "maybe") do
    val flag = text.toBooleanOption.getOrElse(false)
    println(s"$flag ${if flag then 1 else 0}")
