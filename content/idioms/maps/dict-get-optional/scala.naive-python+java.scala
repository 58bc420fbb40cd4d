@main def run(): Unit =
  val managers = Map("ann" -> "cy", "bo" -> "ann")

  for name <- List("bo", "cy") do
    val manager = managers.get(name)
    if manager != null then println(s"$name reports to $manager")
