import scala.collection.mutable

def check(name: String, problems: mutable.Buffer[String]): Unit =
  if name == "root" then problems += "reserved"

@main def run(): Unit =
  val problems = mutable.Buffer("taken")
  check("root", problems)
  println(problems)
