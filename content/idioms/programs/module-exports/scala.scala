object Pricing:
  private def fee(net: Int): Int = net.min(40)

  def gross(net: Int): Int = net + fee(net)

@main def run(): Unit =
  println(Pricing.gross(200))
