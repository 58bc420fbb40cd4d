import scala.util.control.Breaks.break

@main def run(): Unit =
  var load = 0
  for kilos <- List(40, 35, 50, 10) do
    if load + kilos > 100 then break
    load += kilos
  println(load)
