import java.text.Normalizer, Normalizer.Form

@main def run(): Unit =
  val split = Normalizer.normalize("crème brûlée", Form.NFD)
  println(split == "crème brûlée")
  println(split.replaceAll("\\p{InCombiningDiacriticalMarks}", ""))
