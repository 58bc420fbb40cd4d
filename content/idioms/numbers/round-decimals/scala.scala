import scala.math.BigDecimal.RoundingMode.HALF_EVEN

@main def run(): Unit =
  for x <- List(7.14862, 2.675) do
    println(BigDecimal.exact(x).setScale(2, HALF_EVEN).toDouble)
