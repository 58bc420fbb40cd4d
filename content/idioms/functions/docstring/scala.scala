/** Returns the title in a form that fits a URL. */
def slug(title: String): String =
  title.replace(" ", "-")

@main def run(): Unit =
  println(slug("Getting Started"))
