class Report:
  val heading = s"# $title"
  def title: String = "Untitled"

class Sales extends Report:
  override val title = "Sales"

@main def run(): Unit =
  println(Report().heading)
  println(Sales().heading)
