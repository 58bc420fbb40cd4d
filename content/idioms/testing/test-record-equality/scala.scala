//> using dep org.scalameta::munit:1.2.4
case class Cart(items: List[String])

def parse(text: String) = Cart(text.split(",", -1).toList)

class CartSuite extends munit.FunSuite:
  test("parse"):
    assertEquals(parse("tea,rye"), Cart(List("tea", "rye")))

// hide
// The rest stands in for `sbt test`.
@main def run(): Unit =
  val result = org.junit.runner.JUnitCore.runClasses(classOf[CartSuite])
  val passed = result.wasSuccessful && result.getRunCount == 1
  println(s"parse ${if passed then "passed" else "failed"}")
