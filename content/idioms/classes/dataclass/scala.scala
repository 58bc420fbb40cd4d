case class Item(sku: String, cents: Long, quantity: Int):
  def total: Long = cents * quantity

@main def run(): Unit =
  val tea = Item("tea", 450, 2)
  println(tea)
  println(tea.total)
  println(tea == Item("tea", 450, 2))
