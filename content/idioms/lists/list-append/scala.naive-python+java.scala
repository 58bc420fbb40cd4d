@main def run(): Unit =
  val cart = Vector("tea", "milk")
  cart.appended("jam")
  println(cart)
