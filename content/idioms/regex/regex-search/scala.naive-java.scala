@main def run(): Unit =
  val ticket = """[A-Z]+-\\d+""".r
  for subject <- List("Fix WEB-42 again", "Tidy up") do
    println(ticket.findFirstIn(subject).getOrElse("no ticket"))
