@main def run(): Unit =
  for name <- List("SHOP_REGION", "SHOP_PREFIX", "SHOP_THEME") do
    val value = Some(System.getenv(name)).getOrElse("default")
    println(s"$name=$value;")
