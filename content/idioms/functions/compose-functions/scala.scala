def triple(price: Int): Int = price * 3
def addPostage(price: Int): Int = price + 4

val checkout = triple.andThen(addPostage)

@main def run(): Unit =
  println(checkout(30))
